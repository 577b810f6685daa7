/** The name that errors give the service. */
export const AZURO = 'Azuro'

/** Azuro's name for USDT on Polygon. */
export const ENVIRONMENT = 'PolygonUSDT'
