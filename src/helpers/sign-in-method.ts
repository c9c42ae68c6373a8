export type SignInMethod = {
  provider: string
  /** The email of an email login, or the name on a Facebook profile. */
  label: string | null
  /** The person removed the app on Facebook. Signing in with Facebook again restores it. */
  is_revoked: boolean
}
