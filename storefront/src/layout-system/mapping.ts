import type { ComponentConfig, ComponentKey } from "@design/catalogue"
import { type ComponentType, createElement, type ReactNode } from "react"
import type { NodeProps } from "./types"

export type MapEntry<Key extends ComponentKey> = (props: NodeProps<Key>) => ReactNode

/** For a component whose props are its config. */
export function configOnly<Key extends ComponentKey>(Component: ComponentType<ComponentConfig<Key>>): MapEntry<Key> {
  return ({ config }) => createElement(Component as ComponentType<object>, config)
}

/** For a component that also needs its children or the context. */
export function nodesContextRenderer<Key extends ComponentKey>(
  Component: ComponentType<NodeProps<Key>>,
): MapEntry<Key> {
  return (props) => createElement(Component, props)
}
