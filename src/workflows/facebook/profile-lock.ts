/** Whatever changes the account behind one Facebook profile takes this lock. */
export function profileLock({ facebook_id }: { facebook_id: string }): { key: string; timeout: number; ttl: number } {
  return { key: `facebook:account:${facebook_id}`, timeout: 30, ttl: 60 }
}
