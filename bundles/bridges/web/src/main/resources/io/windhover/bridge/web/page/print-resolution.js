// A canvas is printed as its pixels. This runs before uPlot does, which then paints enough of them.

window.devicePixelRatio = Math.max(2.5, window.devicePixelRatio);

export {};
