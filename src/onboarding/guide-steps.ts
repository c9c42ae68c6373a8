export const GUIDE_STEPS = ["create_product", "preview_product", "create_order", "setup_finished"] as const

export type GuideStep = (typeof GUIDE_STEPS)[number]
