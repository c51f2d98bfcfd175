import { defineSample } from '#vetrina/kit/server'
import type { ResultOf } from '#vetrina/kit/server'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(() => ({ label: null }))
