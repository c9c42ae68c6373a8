import type { Design } from "../types"
import { starterDesign } from "./starter"

export type Preset = { id: string; name: string; description: string; document: Design }

export const presets: Preset[] = [
  {
    id: "starter",
    name: "Starter",
    description: "Clean and neutral, with a centred name and a tall hero.",
    document: starterDesign,
  },
]
