import type { ComponentConfig } from "@design/catalogue"
import { Star, StarSolid } from "@medusajs/icons"
import type { ReactNode } from "react"
import { Picture } from "@/components/ui/picture"
import { Band } from "../parts/band"
import { Carousel } from "../parts/carousel"
import { Placeholder } from "../parts/placeholder"

type Feedback = ComponentConfig<"VtFeedbackCarousel">["items"][number]

const ADVICE = "Add a real customer's words. Shoppers see nothing here until you do."

function Quote({ quote, author, detail, rating, photo }: Feedback): ReactNode {
  return (
    <figure className="rounded-shop bg-shop-surface flex h-full flex-col gap-4 border p-6 @3xl:p-8">
      {rating > 0 && (
        <div role="img" aria-label={`${rating} out of 5 stars`} className="text-shop-accent flex gap-1">
          {[1, 2, 3, 4, 5].map((star) => (star <= rating ? <StarSolid key={star} /> : <Star key={star} />))}
        </div>
      )}
      <blockquote className="font-heading flex-1 text-xl leading-snug whitespace-pre-line">{quote}</blockquote>
      {(author || detail || photo) && (
        <figcaption className="flex items-center gap-3 text-sm">
          {photo && <Picture source={photo} className="size-10 shrink-0 rounded-full" />}
          <div>
            <div className="font-semibold">{author}</div>
            <div className="text-shop-muted">{detail}</div>
          </div>
        </figcaption>
      )}
    </figure>
  )
}

export function FeedbackCard(config: ComponentConfig<"VtFeedbackCard">): ReactNode {
  if (!config.quote.trim()) return <Placeholder label="Feedback card">{ADVICE}</Placeholder>
  return (
    <Band tone={config.tone} innerClassName="h-full max-w-2xl">
      <Quote {...config} />
    </Band>
  )
}

export function FeedbackCarousel({ heading, items, tone }: ComponentConfig<"VtFeedbackCarousel">): ReactNode {
  const quotes = items.filter(({ quote }) => quote.trim())
  if (quotes.length === 0) return <Placeholder label="Feedback carousel">{ADVICE}</Placeholder>
  return (
    <Band tone={tone} heading={heading}>
      <Carousel label={heading || "Feedback"}>
        {quotes.map((feedback, index) => (
          <li key={index} className="w-[85%] @2xl:w-[45%] @5xl:w-[calc((100%-3rem)/3)]">
            <Quote {...feedback} />
          </li>
        ))}
      </Carousel>
    </Band>
  )
}
