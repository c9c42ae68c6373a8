export type FacebookStatus = {
  configured: boolean
  app_id: string | null
  api_version: string | null
  scope: string[]
  /** Sign-in goes to a server other than Meta's. */
  simulated: boolean
  /** To paste into Meta's dashboard. */
  urls: { redirect_uri: string; deauthorize: string; data_deletion: string }
  last_problem: { reason: string; detail: string; at: string } | null
}
