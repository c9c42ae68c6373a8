import type { MedusaContainer } from "@medusajs/framework/types"
import { ONBOARDING_MODULE } from "../../../modules/onboarding"
import type OnboardingModuleService from "../../../modules/onboarding/service"
import type { SampleKind } from "../../../modules/onboarding/types"
import { fingerprints } from "../../../onboarding/samples/fingerprint"

/** Notes samples as unfinished, in place of any earlier ones with the same keys. */
export async function openRecords(
  container: MedusaContainer,
  kind: SampleKind,
  samples: { id: string; key: string }[],
): Promise<void> {
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const earlier = await onboarding.listSampleRecords({ kind, key: samples.map(({ key }) => key) })
  await onboarding.deleteSampleRecords(earlier.map(({ id }) => id))
  await onboarding.createSampleRecords(samples.map(({ id, key }) => ({ id, key, kind })))
}

/** Notes samples as finished, and what they look like untouched. */
export async function sealRecords(container: MedusaContainer, kind: SampleKind, ids: string[]): Promise<void> {
  const digests = await fingerprints(container, kind, ids)
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  await onboarding.updateSampleRecords([...digests].map(([id, fingerprint]) => ({ id, fingerprint })))
}
