export const PASSWORD_RESET_REQUESTED = "customer.password_reset_requested"

export type PasswordResetRequested = { email: string; metadata?: Record<string, unknown> }
