export const PROGRESS = "catalogue"

/** How far the catalogue is known to be in step. */
export type Progress = {
  /** By the site's clock: changes from before this moment are in. */
  cursor: string
  /** A digest of the settings and the price list that the last full run went by. Null while a full run is owed. */
  settings: string | null
}

export const HELD_RUN = "held_run"
