export const SHOPPER_TEMPLATES = [
  "order-confirmed",
  "order-shipped",
  "order-ready-for-pickup",
  "order-canceled",
  "order-refunded",
  "return-requested",
] as const
export const MERCHANT_TEMPLATES = ["merchant-new-order", "merchant-return-request", "merchant-problems"] as const

/** The mails that the merchant can preview and switch off. */
export const TEMPLATES = [...SHOPPER_TEMPLATES, ...MERCHANT_TEMPLATES] as const
export type Template = (typeof TEMPLATES)[number]

export const isForMerchant = (template: string): boolean => template.startsWith("merchant-")

export type MailSettingsChange = { merchant_emails?: string[]; templates?: Partial<Record<Template, boolean>> }
