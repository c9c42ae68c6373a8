import { Module } from "@medusajs/framework/utils"
import ErpnextOrderModuleService from "./service"

export const ERPNEXT_ORDER_MODULE = "erpnext_order"

export default Module(ERPNEXT_ORDER_MODULE, { service: ErpnextOrderModuleService })
