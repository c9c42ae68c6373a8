import type { ComponentConfig } from "@design/catalogue"
import { ArrowRight } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { CARD, HALF_PAGE, Picture } from "@/components/ui/picture"
import { SHAPES } from "@/components/ui/shapes"
import { ShopLink } from "@/components/ui/shop-link"
import { Artwork } from "../artwork/artwork"
import { Band } from "../parts/band"
import { Placeholder } from "../parts/placeholder"
import { type CategoryTile, categoryTiles } from "./category-tiles"

type Config = ComponentConfig<"VtCategoryHighlight">

const TILES = "grid grid-cols-2 @3xl:grid-cols-[repeat(auto-fit,minmax(12rem,1fr))] @3xl:*:max-w-md"
const GRIDS: Record<Config["imageShape"], string> = {
  square: TILES,
  portrait: TILES,
  landscape: TILES,
  circle: "flex flex-wrap justify-center *:w-[calc((100%-2rem)/3)] *:max-w-68",
  thumbnail: "grid @xl:grid-cols-[repeat(auto-fit,minmax(16rem,1fr))]",
}

function Cover({ tile, className, sizes }: { tile: CategoryTile; className: string; sizes?: string }): ReactNode {
  return (
    <Picture
      source={tile.picture}
      sizes={sizes}
      fallback={<Artwork name="shapes" />}
      className={className}
      imageClassName="transition-transform duration-500 group-hover:scale-103"
    />
  )
}

function GridTile({ tile, shape }: { tile: CategoryTile; shape: Config["imageShape"] }): ReactNode {
  const look = {
    circle: { link: "flex-col text-center", cover: "mx-auto aspect-square w-full max-w-60 rounded-full" },
    thumbnail: {
      link: "rounded-shop hover:border-shop-accent h-full border items-center p-3",
      cover: "rounded-field size-16 shrink-0 @xl:size-20",
    },
  }
  const { link, cover } =
    shape === "circle" || shape === "thumbnail"
      ? look[shape]
      : { link: "flex-col", cover: `rounded-shop ${SHAPES[shape]}` }
  return (
    <ShopLink href={tile.href} className={`group flex gap-4 ${link}`}>
      <Cover tile={tile} className={cover} sizes={shape === "thumbnail" ? undefined : CARD} />
      <div>
        <div className="font-heading text-lg font-medium group-hover:underline">{tile.label}</div>
        <div className="text-shop-muted text-sm">{tile.count === 1 ? "1 product" : `${tile.count} products`}</div>
      </div>
    </ShopLink>
  )
}

function FeatureTile({ tile }: { tile: CategoryTile }): ReactNode {
  return (
    <ShopLink href={tile.href} className="group relative flex size-full items-end p-3 @3xl:p-5">
      <Cover tile={tile} className="rounded-shop absolute inset-0" sizes={HALF_PAGE} />
      <span
        data-tone="page"
        className="rounded-field font-heading relative flex items-center gap-3 px-4 py-2 font-medium @3xl:text-xl"
      >
        {tile.label} <ArrowRight aria-hidden className="shrink-0" />
      </span>
    </ShopLink>
  )
}

export async function CategoryHighlight(config: Config): Promise<ReactNode> {
  const tiles = await categoryTiles(config)
  if (tiles.length === 0)
    return <Placeholder label="Category highlight">There are no categories to show yet.</Placeholder>
  // With an odd number beside the featured tile, the last one takes a double place so that no hole is left.
  const isWide = (index: number): boolean => index === 0 || (index === tiles.length - 1 && index % 2 === 1)
  return (
    <Band tone={config.tone} heading={config.heading}>
      {config.variant === "grid" ? (
        <ul className={`gap-4 @3xl:gap-6 ${GRIDS[config.imageShape]}`}>
          {tiles.map((tile, index) => (
            <li key={index}>
              <GridTile tile={tile} shape={config.imageShape} />
            </li>
          ))}
        </ul>
      ) : (
        <ul className="grid auto-rows-[46cqw] grid-cols-2 gap-3 @3xl:auto-rows-[24cqw] @3xl:grid-cols-4 @3xl:gap-6">
          {tiles.map((tile, index) => (
            <li
              key={index}
              className={clx(
                isWide(index) && "col-span-2",
                (index === 0 || tiles.length <= 3) && "@3xl:row-span-2",
                index === 0 && "row-span-2",
                tiles.length === 1 && "@3xl:col-span-4",
              )}
            >
              <FeatureTile tile={tile} />
            </li>
          ))}
        </ul>
      )}
    </Band>
  )
}
