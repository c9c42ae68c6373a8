// An accepted quote's order shares its id, so the database itself refuses a second one.

export const orderIdOf = (quoteId: string): string => quoteId.replace(/^quote_/, "order_")

export const quoteIdOf = (orderId: string): string => orderId.replace(/^order_/, "quote_")
