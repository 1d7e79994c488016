import { mean } from 'd3-array';
import { radians } from '../../core/numerics/angles';

// WGS 84.
const EQUATORIAL_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;

/** Whether a position in metres, taken as Earth-centred, is near the Earth's surface. */
export function isOnEarth(position: number[]): boolean {
  const [x, y, z] = position;
  // A UTM easting, northing and height can have the same length.
  const isMapGrid = x > 1e5 && x < 9e5 && y > 0 && Math.abs(z) < 9000;
  const radius = Math.hypot(x, y, z);
  return radius > 6.35e6 && radius < 6.39e6 && !isMapGrid;
}

/** Earth-centred metres from geodetic degrees and a height in metres. */
export function earthCentred([north, east, height]: number[]): number[] {
  const [latitude, longitude] = [radians(north), radians(east)];
  const radius = normalRadius(latitude);
  const fromAxis = (radius + height) * Math.cos(latitude);
  const z = (radius * (1 - ECCENTRICITY_SQUARED) + height) * Math.sin(latitude);
  return [fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), z];
}

/** East, north and up about the centroid of Earth-centred positions, and where that is in degrees. */
export function localFrame(positions: number[][]): { positions: number[][]; site: number[] } {
  const centre = [0, 1, 2].map((axis) => mean(positions, (position) => position[axis]) ?? 0);
  const site = [geodeticLatitude(centre), Math.atan2(centre[1], centre[0])].map(
    (angle) => angle / radians(1),
  );
  const offsets = positions.map((position) => position.map((value, axis) => value - centre[axis]));
  return { positions: offsets.map((offset) => eastNorthUp(offset, site)), site };
}

/** An offset along the Earth-centred axes, in the local axes of a site at these degrees. */
export function eastNorthUp([x, y, z]: number[], site: number[]): number[] {
  const [latitude, longitude] = site.map(radians);
  const outward = x * Math.cos(longitude) + y * Math.sin(longitude);
  return [
    y * Math.cos(longitude) - x * Math.sin(longitude),
    z * Math.cos(latitude) - outward * Math.sin(latitude),
    z * Math.sin(latitude) + outward * Math.cos(latitude),
  ];
}

function normalRadius(latitude: number): number {
  return EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
}

function geodeticLatitude([x, y, z]: number[]): number {
  let latitude = 0;
  // Each step gains more than two digits.
  for (let step = 0; step < 8; step++) {
    latitude = Math.atan2(
      z + ECCENTRICITY_SQUARED * normalRadius(latitude) * Math.sin(latitude),
      Math.hypot(x, y),
    );
  }
  return latitude;
}
