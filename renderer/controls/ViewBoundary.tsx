import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { EmptyState } from './EmptyState';

interface ViewBoundaryState {
  readonly failure: string | null;
}

/** Keeps a view that throws from taking the rest of the window with it. */
export class ViewBoundary extends Component<{ readonly children: ReactNode }, ViewBoundaryState> {
  override state: ViewBoundaryState = { failure: null };

  static getDerivedStateFromError(error: unknown): ViewBoundaryState {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <EmptyState
        icon={TriangleAlert}
        title="This view could not be drawn"
        action={<Button onClick={() => this.setState({ failure: null })}>Try again</Button>}
      >
        {this.state.failure}
      </EmptyState>
    );
  }
}
