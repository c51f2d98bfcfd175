import { defineSample } from '#vetrina/kit/server'

export default defineSample(() => ({ hideShopPay: false }))
