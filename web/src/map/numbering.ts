import type { MapLibreMap } from 'maplibre-gl';
import type { Marker } from './scene.ts';

/** Laying out thousands of numbers takes seconds, and most would have no room. */
const CROWD = 300;
const CELL_PIXELS = 64;

/** The markers that get their number: all, or in a crowd, the first in each part of the view. */
export function markersToNumber(map: MapLibreMap, markers: Marker[]): Marker[] {
  if (markers.length <= CROWD) return markers;
  const bounds = map.getBounds();
  const [west, south, east, north] = [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
  const { clientWidth, clientHeight } = map.getContainer();
  const seen = markers.flatMap((marker) => {
    const [lon, lat] = marker.at;
    const x = (((((lon - west) % 360) + 360) % 360) / (east - west)) * clientWidth;
    const y = ((lat - south) / (north - south)) * clientHeight;
    const cell = `${Math.floor(x / CELL_PIXELS)} ${Math.floor(y / CELL_PIXELS)}`;
    return x <= clientWidth && y >= 0 && y <= clientHeight ? [[cell, marker] as const] : [];
  });
  return seen.length <= CROWD ? seen.map(([, marker]) => marker) : [...new Map(seen.reverse()).values()];
}
