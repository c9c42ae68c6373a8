"use client"

import { unstable_rethrow } from "next/navigation"
import { Component, type ReactNode } from "react"

type Props = { children: ReactNode }
type State = { failed: boolean; tried?: ReactNode }

/** Leaves out a component that throws in the browser, until the server sends it anew. */
export class NodeBoundary extends Component<Props, State> {
  state: State = { failed: false }

  static getDerivedStateFromError(error: unknown): Partial<State> {
    unstable_rethrow(error)
    return { failed: true }
  }

  static getDerivedStateFromProps({ children }: Props, { tried }: State): State | null {
    return children === tried ? null : { failed: false, tried: children }
  }

  render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}
