"""The hot paths as an analyst would write them with SciPy, on one thread.

    reference.py answer JOB FOLDER    writes JOB.input and JOB.answer there, as little-endian doubles
    reference.py time JOB             prints the median seconds

Job.java has the same jobs, and says how the answers are compared.
"""

import os
import statistics
import sys
import timeit
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import numpy as np
from scipy import fft, linalg, signal

TOWER_RATE = 50
BLOCK_ROWS = 60
HIGHEST_ORDER = 80

GEARBOX_RATE = 25_600
BAND = (2000, 6000)
WINDOW = 128
HIGHEST_CYCLIC = 600


def tower(random: np.random.Generator) -> np.ndarray:
    """Ten minutes of eight channels: six modes with 2 % of damping, and sensor noise."""
    heights = np.linspace(1 / 8, 1, 8)
    channels = random.normal(scale=0.1, size=(8, 600 * TOWER_RATE))
    for number, frequency in enumerate([0.35, 1.1, 2.9, 5.2, 8.4, 12.6]):
        root = np.exp((1j - 0.02) * 2 * np.pi * frequency / TOWER_RATE)
        motion = signal.lfilter([1], np.poly([root, root.conjugate()]), random.normal(size=channels.shape[1]))
        channels += np.sin((number + 0.5) * np.pi * heights)[:, None] * motion / motion.std()
    return channels - channels.mean(axis=1, keepdims=True)


def subspace(channels: np.ndarray) -> np.ndarray:
    """A row for each oscillating pole of each even order: order, frequency, damping, shape."""
    count, length = channels.shape
    covariances = np.array(
        [channels[:, lag:] @ channels[:, :-lag].T / (length - lag) for lag in range(1, 2 * BLOCK_ROWS)]
    )
    steps = np.arange(BLOCK_ROWS)
    hankel = covariances[steps[:, None] + steps].transpose(0, 2, 1, 3).reshape(BLOCK_ROWS * count, -1)
    observability = linalg.svd(hankel, check_finite=False)[0][:, :HIGHEST_ORDER]
    q, r = linalg.qr(observability[:-count], mode="economic")
    right = q.T @ observability[count:]
    rows = []
    for order in range(2, HIGHEST_ORDER + 1, 2):
        values, vectors = linalg.eig(linalg.solve_triangular(r[:order, :order], right[:order, :order]))
        upper = values.imag > 0
        poles = np.log(values[upper]) * TOWER_RATE
        shapes = (observability[:count, :order] @ vectors[:, upper]).T
        size = np.abs(poles)
        rows.append(
            np.column_stack([np.full(len(poles), order), size / (2 * np.pi), -poles.real / size, shapes.real, shapes.imag])
        )
    return np.concatenate(rows)


def gearbox(random: np.random.Generator, length: int) -> np.ndarray:
    """Blows at 113 Hz that ring at 4 kHz, in noise."""
    since = np.arange(length) / GEARBOX_RATE % (1 / 113)
    return 2 * np.exp(-2000 * since) * np.sin(2 * np.pi * 4000 * since) + random.normal(size=length)


def envelope(samples: np.ndarray) -> np.ndarray:
    """The power spectrum of the band's squared envelope, up to the band's width; above, it is 0."""
    first, end = (hz * len(samples) // GEARBOX_RATE for hz in BAND)
    power = np.abs(fft.ifft(fft.rfft(samples)[first:end], len(samples), norm="forward")) ** 2
    return np.abs(fft.rfft(power, norm="forward")[: end - first]) ** 2


def coherence(samples: np.ndarray) -> np.ndarray:
    """A row for each bin and a column for each cyclic frequency, by the fast spectral correlation."""
    frames = np.lib.stride_tricks.sliding_window_view(samples, WINDOW)[:: WINDOW // 4]
    spectra = fft.rfft(frames * signal.get_window("hann", WINDOW)).T.copy()
    size = 1 << (len(frames) - 1).bit_length()
    bins = np.arange(len(spectra))
    cyclic = np.arange(HIGHEST_CYCLIC * WINDOW * size // (4 * GEARBOX_RATE) + 1) * 4 / size  # In bins.
    powers = np.array([np.vdot(row, row).real for row in spectra])

    # A product of bins sees what lies near its shift, through the transform of the window's square.
    gains = {}
    for shift in range(-1, int(np.ceil(cyclic[-1])) + 2):
        gain = sum(part / 6 * np.sinc(cyclic - shift + at) for at, part in enumerate([1, 4, 6, 4, 1], -2))
        gains[shift] = (-1) ** shift * gain * (np.abs(cyclic - shift) < 2)

    answer = np.zeros((len(bins), len(cyclic)))
    for row in bins[1:]:
        end = np.searchsorted(cyclic, row)
        shifts = [shift for shift in gains if row - shift in bins]
        total = sum(gains[at][:end] * fft.fft(spectra[row] * spectra[row - at].conj(), size)[:end] for at in shifts)
        weight = sum(gains[at][:end] ** 2 for at in shifts)
        answer[row, :end] = (np.abs(total) / weight) ** 2 / (powers[row] * np.interp(row - cyclic[:end], bins, powers))
    return answer.clip(max=1, out=answer)


JOBS = {
    "subspace": (tower, subspace),
    "envelope": (lambda random: gearbox(random, 2**20), envelope),
    "coherence": (lambda random: gearbox(random, 2**18), coherence),
}


def main(action: str, job: str, folder: str = ".") -> None:
    make, solve = JOBS[job]
    data = make(np.random.default_rng(7))
    answer = solve(data)
    if action == "time":
        print(statistics.median(timeit.repeat(lambda: solve(data), number=1, repeat=41)))
    else:
        data.astype("<f8").tofile(Path(folder, job + ".input"))
        answer.astype("<f8").tofile(Path(folder, job + ".answer"))


if __name__ == "__main__":
    main(*sys.argv[1:])
