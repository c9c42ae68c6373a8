"use client"

import { createContext } from "react"
import type { FormState } from "@/lib/forms"

/** The last answer to the surrounding `ActionForm`. */
export const FormContext = createContext<FormState>({})
