import { Container, Heading, Text } from "@medusajs/ui"
import { type ReactElement, type ReactNode, useId } from "react"

type SectionProps = { title: string; subtitle: ReactNode; actions?: ReactNode; children?: ReactNode }

export function Section({ title, subtitle, actions, children }: SectionProps): ReactElement {
  const id = useId()
  return (
    <Container role="region" aria-labelledby={id} className="divide-y overflow-clip p-0">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 px-6 py-4">
        <div className="min-w-0 flex-1 basis-56">
          <Heading id={id} level="h2">
            {title}
          </Heading>
          <Text as="div" size="small" className="text-ui-fg-subtle">
            {subtitle}
          </Text>
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </Container>
  )
}
