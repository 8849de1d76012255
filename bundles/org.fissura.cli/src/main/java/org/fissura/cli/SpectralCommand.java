package org.fissura.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.model.Model;
import org.fissura.model.spectra.FiledSpectrum;
import org.fissura.model.spectra.FrequencyUnit;
import org.fissura.model.spectra.RecordSpectrum;
import org.fissura.model.spectra.RowInterpolation;
import org.fissura.model.spectra.SpectraFactory;
import org.fissura.model.spectra.SpectralEstimator;
import org.fissura.model.spectra.SpectralFatigue;
import org.fissura.model.spectra.SpectrumFile;
import org.fissura.model.values.Assignments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the moments of a PSD, and the lives that the spectral estimators give. */
@Command(
        name = "spectral",
        description =
                "Find the RMS and rates of a one-sided PSD and, with an S-N curve, its lives by eight estimators. The first column is the frequency in Hz. Stresses are in the file's own unit.",
        footer = {
            "",
            "Example: fissura spectral examples/fatigue/mount-psd.csv --column xx \\",
            "           --sn-c 8.4e14 --sn-k 4 --sn-basis amplitude"
        })
final class SpectralCommand implements Callable<Integer> {
    @Option(
            names = "--column",
            paramLabel = "C",
            description = "The PSD, by its heading or counted from 1. By default the second column.")
    String column;

    @Option(names = "--fmax", paramLabel = "HZ", description = "Keep only frequencies up to and including this one.")
    String maxFrequency;

    @Option(
            names = "--frequency-unit",
            paramLabel = "UNIT",
            description = "Hz, kHz, rad/s or rpm. By default the one in the heading, or else Hz.")
    String frequencyUnit;

    @Option(
            names = "--interpolation",
            paramLabel = "RULE",
            description = "trapezoid (the default); or linear or logarithmic, for a few break points.")
    String interpolation;

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiply the stress, and so the PSD by the square.")
    String scale;

    @Option(names = "--welch", description = "The file is a record in time: find the PSD of its column first.")
    boolean welch;

    @Option(
            names = "--sample-rate",
            paramLabel = "HZ",
            description = "With --welch: the samples in a second, if no column gives the time.")
    String sampleRate;

    @Option(
            names = "--time-column",
            paramLabel = "C",
            description = "With --welch: the time. By default a column that is headed as one.")
    String timeColumn;

    @Option(
            names = "--segment",
            paramLabel = "N",
            description = "With --welch: the samples in a segment, a power of two.")
    String segment;

    @Mixin
    SnOptions curve = new SnOptions();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description =
                    "The one that gives lifeSeconds: dirlik (the default), narrowBand, wirschingLight, alpha075, ortizChen, singleMoment, tovoBenasciutti or zhaoBaker.")
    String estimator = "dirlik";

    @Option(
            names = "--service",
            paramLabel = "TIME",
            description = "Also give the damage after this time, such as \"20 year\", or in seconds.")
    String service;

    @Option(names = "--simulate", description = "Check the estimates by the rainflow count of simulated records.")
    boolean simulate;

    @Option(names = "--records", paramLabel = "N", description = "Simulate so many records, and not 32.")
    Integer records;

    @Mixin
    DataOptions data;

    SpectralCommand(Terminal terminal) {
        data = new DataOptions(terminal);
    }

    @Override
    public Integer call() {
        Model model = data.newModel("Spectrum of");
        FiledSpectrum spectrum = welch ? ofRecord() : ofColumn();
        spectrum.setFile(model.getDataFiles().get(0));
        spectrum.setMaxFrequency(DataOptions.withUnit(maxFrequency, "Hz"));
        SpectralFatigue analysis = SpectraFactory.eINSTANCE.createSpectralFatigue();
        analysis.setName("spectral");
        analysis.setSpectrum(spectrum);
        analysis.setEstimator(Choices.of("--estimator", estimator.replaceAll("[-.]", ""), SpectralEstimator.VALUES));
        analysis.setService(DataOptions.withUnit(service, "s"));
        analysis.setSimulate(simulate || records != null);
        Optional.ofNullable(scale).ifPresent(analysis::setScale);
        Optional.ofNullable(records).ifPresent(analysis::setRecords);
        curve.addTo(model).ifPresent(analysis::setCurve);
        Assignments.attribute(spectrum, data.file);
        data.add(analysis, model);
        return data.run(model);
    }

    private FiledSpectrum ofColumn() {
        if (sampleRate != null || timeColumn != null || segment != null) {
            throw new InputException(
                    Place.in("spectral"),
                    "--sample-rate, --time-column and --segment are for a record. Add --welch, or leave them out.");
        }
        SpectrumFile file = SpectraFactory.eINSTANCE.createSpectrumFile();
        file.setColumn(column);
        file.setUnit("1");
        if (frequencyUnit != null) {
            file.setFrequencyUnit(
                    switch (frequencyUnit.toLowerCase(Locale.ROOT)) {
                        case "hz" -> FrequencyUnit.HERTZ;
                        case "khz" -> FrequencyUnit.KILOHERTZ;
                        case "rad/s" -> FrequencyUnit.RADIANS_PER_SECOND;
                        case "rpm" -> FrequencyUnit.PER_MINUTE;
                        default ->
                            throw new InputException(
                                    Place.in("--frequency-unit " + frequencyUnit), "Choose from: Hz, kHz, rad/s, rpm.");
                    });
        }
        if (interpolation != null) {
            file.setInterpolation(Choices.of("--interpolation", interpolation, RowInterpolation.VALUES));
        }
        return file;
    }

    private FiledSpectrum ofRecord() {
        if (frequencyUnit != null || interpolation != null) {
            throw new InputException(
                    Place.in("--welch"),
                    "--frequency-unit and --interpolation are for a file that holds a PSD. Leave them out.");
        }
        RecordSpectrum record = SpectraFactory.eINSTANCE.createRecordSpectrum();
        record.setColumn(column);
        record.setUnit("1");
        record.setTimeColumn(timeColumn);
        record.setSampleRate(DataOptions.withUnit(sampleRate, "Hz"));
        record.setSegment(segment);
        return record;
    }
}
