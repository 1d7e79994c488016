export type Point = readonly [x: number, y: number];

/** A simple polygon, which need not be convex. */
export class Outline {
  readonly area: number;
  readonly perimeter: number;
  private readonly edges: { x: number; y: number; dx: number; dy: number }[];
  private readonly turn: number;

  constructor(readonly corners: readonly Point[]) {
    this.edges = corners.map(([x, y], i) => {
      const [nextX, nextY] = corners[(i + 1) % corners.length];
      return { x, y, dx: nextX - x, dy: nextY - y };
    });
    const doubled = this.edges.reduce((sum, { x, y, dx, dy }) => sum + x * dy - y * dx, 0);
    [this.area, this.turn] = [Math.abs(doubled) / 2, Math.sign(doubled)];
    this.perimeter = this.edges.reduce((sum, { dx, dy }) => sum + Math.hypot(dx, dy), 0);
  }

  /** Of the bounding box. */
  get centre(): Point {
    const middle = (axis: number): number => {
      const values = this.corners.map((corner) => corner[axis]);
      return (Math.min(...values) + Math.max(...values)) / 2;
    };
    return [middle(0), middle(1)];
  }

  crossesItself(): boolean {
    return this.edges.some((a, m) =>
      this.edges.slice(m + 1).some((b) => {
        const across = a.dx * b.dy - a.dy * b.dx;
        const along = [b, a].map(({ dx, dy }) => ((b.x - a.x) * dy - (b.y - a.y) * dx) / across);
        return along.every((share) => share > 1e-9 && share < 1 - 1e-9);
      }),
    );
  }

  holds(px: number, py: number): boolean {
    let isInside = false;
    for (const { x, y, dx, dy } of this.edges) {
      if (y > py !== y + dy > py && px < x + ((py - y) * dx) / dy) isInside = !isInside;
    }
    return isInside;
  }

  nearestOnEdge(px: number, py: number): Point {
    let [nearestX, nearestY, least] = [0, 0, Infinity];
    for (const { x, y, dx, dy } of this.edges) {
      const share = Math.min(1, Math.max(0, ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy)));
      const edgeX = x + share * dx;
      const edgeY = y + share * dy;
      const squared = (edgeX - px) ** 2 + (edgeY - py) ** 2;
      if (squared < least) [nearestX, nearestY, least] = [edgeX, edgeY, squared];
    }
    return [nearestX, nearestY];
  }

  /** Every edge moved inwards by a margin that is small beside its length. */
  inset(margin: number): Outline {
    const normals = this.edges.map(({ dx, dy }) =>
      [-dy, dx].map((part) => (this.turn * part) / Math.hypot(dx, dy)),
    );
    return new Outline(
      this.corners.map(([x, y], i) => {
        const [a, b] = [normals.at(i - 1)!, normals[i]];
        const reach = margin / Math.max(1e-3, 1 + a[0] * b[0] + a[1] * b[1]);
        return [x + reach * (a[0] + b[0]), y + reach * (a[1] + b[1])];
      }),
    );
  }
}
