import { Component, type ReactNode } from "react";
import { Diagnostics } from "../parts/notices/notices.js";
import { diagnosticsOf } from "../state/api.js";

/** Keeps a fault in one screen from blanking the page. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? (
      <Diagnostics of={diagnosticsOf(this.state.error)} />
    ) : (
      this.props.children
    );
  }
}
