import type { Artwork as ArtworkName } from "@design/components/shared-fields"
import type { ReactNode } from "react"
import { Picture } from "@/components/ui/picture"
import { Artwork } from "../artwork/artwork"

type ConfigPictureProps = {
  config: { image: string; imageAlt: string; artwork: ArtworkName }
  className: string
  sizes: string
  eager?: boolean
}

/** The merchant's image, or artwork until there is one. */
export function ConfigPicture({ config, ...props }: ConfigPictureProps): ReactNode {
  return <Picture source={config.image} alt={config.imageAlt} fallback={<Artwork name={config.artwork} />} {...props} />
}
