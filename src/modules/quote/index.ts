import { Module } from "@medusajs/framework/utils"
import QuoteModuleService from "./service"

// Many projects have a module and a table called "quote" of their own.
export const QUOTE_MODULE = "erpnext_quote"

export default Module(QUOTE_MODULE, { service: QuoteModuleService })
