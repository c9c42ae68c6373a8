/** Held by everything that looks before it creates, so that a double click or a second tab waits and then finds it. */
export const SETUP_LOCK = { key: "onboarding:setup", timeout: 60, ttl: 120 }
