import type { MedusaContainer } from "@medusajs/framework/types"
import { Module } from "@medusajs/framework/utils"
import MailModuleService from "./service"

export const MAIL_MODULE = "merchant_suite_mail"

export const mailOf = (container: MedusaContainer): MailModuleService => container.resolve(MAIL_MODULE)

export default Module(MAIL_MODULE, { service: MailModuleService })
