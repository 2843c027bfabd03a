"""Blue against orange survives every common colour blindness, and each ramp darkens with load so that it survives greyscale."""
WHITE = "#FFFFFF"
INK = "#1F2328"
GREY = "#8C8C8C"
RED_SIGNAL = "#B9B9B9"

VEHICLE_RAMP = ("#F2B153", "#D9661F", "#7F1D0B")
WALK_RAMP = ("#7DBBE6", "#2479BD", "#0B2F6B")
CAR = VEHICLE_RAMP[1]
WALK = WALK_RAMP[1]
BUS = "#8E4585"
RAIL = "#333333"
GO = "#00805E"
CLOSED = "#C2185B"
CONTRAFLOW = "#B9A7E0"
NOTICE = "#F0E442"

ZONE = "#444444"
VENUE = "#D8D2E6"
VENUE_EDGE = "#5E548E"
BUILDING = "#E0DDD6"
WATER = "#CFE0E8"
GREEN_AREA = "#E2EBD8"
STREET_EDGE = "#D5D2CA"
RAILWAY = "#A8A8A8"
STREET_NAME = "#6B6B6B"
