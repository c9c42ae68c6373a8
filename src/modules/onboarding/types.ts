export const GUIDE_STEPS = ["create_product", "preview_product", "create_order", "setup_finished"] as const

export type GuideStep = (typeof GUIDE_STEPS)[number]

export const SAMPLE_KINDS = ["order", "customer", "product", "collection", "category"] as const

export type SampleKind = (typeof SAMPLE_KINDS)[number]
