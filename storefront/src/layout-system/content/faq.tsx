import type { ComponentConfig } from "@design/catalogue"
import type { ReactNode } from "react"
import { Disclosure } from "@/components/ui/disclosure"
import { Band } from "../parts/band"
import { Markdown } from "../parts/markdown"
import { Placeholder } from "../parts/placeholder"

export function Faq({ heading, items, tone }: ComponentConfig<"Faq">): ReactNode {
  const questions = items.filter(({ question }) => question.trim())
  if (questions.length === 0) return <Placeholder label="FAQ">Add a question.</Placeholder>
  return (
    <Band tone={tone} heading={heading} innerClassName="max-w-3xl">
      <div>
        {questions.map(({ question, answer }, index) => (
          <Disclosure key={index} title={question}>
            <Markdown text={answer} />
          </Disclosure>
        ))}
      </div>
    </Band>
  )
}
