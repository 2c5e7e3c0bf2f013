// Places given in metres east and north of an origin, by formulas that share nothing with src/.

export function groundAround(Lat, Lon) {
  const radians = (Lat * Math.PI) / 180;
  const flattening = 1 - 0.00669437999014 * Math.sin(radians) ** 2;
  const perDegreeNorth = ((6_335_439.327 / flattening ** 1.5) * Math.PI) / 180;
  const perDegreeEast = ((6_378_137 / Math.sqrt(flattening)) * Math.cos(radians) * Math.PI) / 180;
  const wrap = (degrees) => ((degrees + 540) % 360) - 180;
  return {
    at: (east, north) => ({ Lat: Lat + north / perDegreeNorth, Lon: wrap(Lon + east / perDegreeEast) }),
    metresOf: (position) => [wrap(position.Lon - Lon) * perDegreeEast, (position.Lat - Lat) * perDegreeNorth],
  };
}

export const QUAD = {
  Type: 1,
  BatteryCapacity: 200,
  CruiseSpeed: 10,
  ClimbRate: 2,
  CruisePower: 360,
  HoverPower: 720,
  MaxHeight: 120,
  MaxWaypoints: 500,
};
