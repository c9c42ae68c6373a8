export const bookSettings = {}
