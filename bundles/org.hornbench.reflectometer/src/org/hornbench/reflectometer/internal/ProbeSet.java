package org.hornbench.reflectometer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Probes with their readings.
 *
 * @param numbers what the user calls them, from 1
 * @param noise the standard deviation of a reading, as a share of it
 */
public record ProbeSet(int[] numbers, double[] distancesM, double[] powers, double noise) {
    /** Another suspect must be this much less likely, in χ², to be dismissed: about one in twenty. */
    private static final double DECISIVE = 6;

    public static ProbeSet of(List<Double> distancesM, double[] powers, double noiseDb) {
        return new ProbeSet(
                IntStream.rangeClosed(1, powers.length).toArray(),
                distancesM.stream().mapToDouble(d -> d).toArray(),
                powers,
                noiseDb * Math.log(10) / 10);
    }

    public int size() {
        return numbers.length;
    }

    /** Returns the probes at the given places in this set. */
    ProbeSet select(int... places) {
        var set = new ProbeSet(new int[places.length], new double[places.length], new double[places.length], noise);
        for (int i = 0; i < places.length; i++) {
            set.numbers[i] = numbers[places[i]];
            set.distancesM[i] = distancesM[places[i]];
            set.powers[i] = powers[places[i]];
        }
        return set;
    }

    public ProbeSet without(int number) {
        return select(
                IntStream.range(0, size()).filter(i -> numbers[i] != number).toArray());
    }

    ProbeSet inOrderOfDistance() {
        return select(IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distancesM[i]))
                .mapToInt(i -> i)
                .toArray());
    }

    public Optional<StandingWave> fit(double beta) {
        return StandingWave.fit(this, beta);
    }

    public int weakest() {
        return numbers[
                IntStream.range(0, size())
                        .reduce((a, b) -> powers[b] < powers[a] ? b : a)
                        .orElseThrow()];
    }

    public boolean isFourEvenlySpaced() {
        double[] d = distancesM.clone();
        Arrays.sort(d);
        return size() == 4
                && d[1] > d[0]
                && Math.abs(d[2] - 2 * d[1] + d[0]) + Math.abs(d[3] - 2 * d[2] + d[1]) < 1e-9 * (d[3] - d[0]);
    }

    /** Names the pairs that lie within a hundredth of a guide wavelength of a multiple of half of one. */
    public List<String> halfWavePairs(double beta) {
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            for (int j = i + 1; j < size(); j++) {
                if (Math.abs(Math.sin(beta * (distancesM[j] - distancesM[i]))) < 2 * Math.PI / 100) {
                    pairs.add(numbers[i] + " and " + numbers[j]);
                }
            }
        }
        return pairs;
    }

    /** Returns the probes without any one of which the rest agree on a passive load, but for the far less likely. */
    public List<Integer> probesThatCouldBeFaulty(double beta) {
        Map<Integer, Double> misfits = new TreeMap<>();
        for (int number : numbers) {
            without(number)
                    .fit(beta)
                    .filter(wave -> wave.agrees(size() - 4) && wave.isPassive())
                    .ifPresent(wave -> misfits.put(number, wave.misfit()));
        }
        double least =
                misfits.values().stream().mapToDouble(misfit -> misfit).min().orElse(0);
        return misfits.keySet().stream()
                .filter(number -> misfits.get(number) < least + DECISIVE)
                .toList();
    }
}
