import { definePreview } from '#vetrina/kit/server'

export default definePreview(() => '/')
