import type { Design } from "../types"
import { editorialDesign } from "./editorial"
import { pantryDesign } from "./pantry"
import { starterDesign } from "./starter"
import { tradeDesign } from "./trade"

export type Preset = { id: string; name: string; description: string; document: Design }

export const presets: Preset[] = [
  {
    id: "starter",
    name: "Starter",
    description: "Clean and neutral, with a centred name and a tall hero.",
    document: starterDesign,
  },
  {
    id: "editorial",
    name: "Editorial",
    description: "For fashion: serif headings, large pictures and plenty of air.",
    document: editorialDesign,
  },
  {
    id: "trade",
    name: "Trade",
    description: "For suppliers: search first, with dense cards that show SKU and stock.",
    document: tradeDesign,
  },
  {
    id: "pantry",
    name: "Pantry",
    description: "For food: warm colours, round corners and a button on every card.",
    document: pantryDesign,
  },
]
