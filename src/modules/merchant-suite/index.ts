import { Module } from "@medusajs/framework/utils"
import { MERCHANT_SUITE_MODULE } from "./configured"
import MerchantSuiteModuleService from "./service"
import { switchOff } from "./switch-off"

export { MERCHANT_SUITE_MODULE }

export default Module(MERCHANT_SUITE_MODULE, { service: MerchantSuiteModuleService, loaders: [switchOff] })
