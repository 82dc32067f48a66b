package org.hornbench.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hornbench.formats.InputFile;

/** Names the kinds of file that people try and no format reads, each with what to export in its place. */
public final class ForeignFiles {
    private static final String TABLE = "a CSV file with a heading over each column";
    private static final String FROM_PLOT = "Export the numbers behind it, or digitise the curve, as " + TABLE + ".";
    private static final String FROM_FEKO = "In POSTFEKO, export the far field as .ffe, or S-parameters as Touchstone.";
    private static final String OPEN_IT = "Save it as .xlsx or as CSV.";

    private record Kind(Predicate<InputFile> test, String name, String remedy) {}

    /** The first that fits is taken, so the narrower kinds come first. */
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    has("\\Aversion https://git-lfs"),
                    "a Git LFS pointer that stands in for a file",
                    "Fetch the file itself with git lfs pull, or with the site's download button."),
            new Kind(
                    has("\\A\\S*/annex/objects/"),
                    "a git-annex pointer that stands in for a file",
                    "Fetch the file itself with git annex get."),
            new Kind(binary("fig").and(begins("MATLAB")), "a MATLAB figure", FROM_PLOT),
            new Kind(
                    begins("MATLAB 5.0 MAT", "MATLAB 7.3 MAT").or(binary("mat")).or(has("\\A# Created by Octave")),
                    "a MATLAB or Octave data file",
                    "Write it with writetable, as " + TABLE + "."),
            new Kind(
                    begins("\211HDF", "CDF\1", "CDF\2"),
                    "an HDF5 or netCDF file",
                    "Write the angles and fields, or the sweep, as " + TABLE + "."),
            new Kind(
                    begins("\223NUMPY").or(binary("npz|pkl|pickle")),
                    "a NumPy or Python data file",
                    "Write it with numpy.savetxt, as " + TABLE + "."),
            new Kind(begins("SIMPLE  ="), "a FITS file", "Write the angles and levels as " + TABLE + "."),
            new Kind(
                    begins("PAR1", "SQLite format", "TDSm"),
                    "a Parquet, SQLite or TDMS file",
                    "Export it as " + TABLE + "."),
            new Kind(begins("%PDF", "%!PS"), "a PDF or PostScript document", FROM_PLOT),
            new Kind(
                    begins("\211PNG", "\377\330\377", "GIF87a", "GIF89a", "II*\0", "MM\0*")
                            .or(binary("bmp|webp|emf|wmf"))
                            .or(has("\\A\\s*(<\\?xml[^>]*>\\s*)?(<!doctype svg|<svg)")),
                    "an image",
                    FROM_PLOT),
            new Kind(
                    binary("docx?|pptx?|odt").or(begins("{\\rtf")), "a document", "Copy its table into " + TABLE + "."),
            new Kind(
                    binary("cst"),
                    "a CST project",
                    "In CST, export the far field as ASCII or as a source (.ffs), or S-parameters as Touchstone."),
            new Kind(
                    named("aedtz?|hfss").or(has("\\A\\$begin 'AnsoftProject'")),
                    "an HFSS project",
                    "In HFSS, export the far field as .ffd, a report as CSV, or S-parameters as Touchstone."),
            new Kind(binary("cfx|cfm|cfs|fek|bof|pfs|pfg").or(named("pre")), "a FEKO model or session", FROM_FEKO),
            new Kind(named("efe|hfe"), "a FEKO near field", FROM_FEKO),
            new Kind(binary("nsi"), "an NSI2000 scan", "In NSI2000, list the far field as text, in θ and φ."),
            new Kind(
                    binary("sta|csa|cal|znx|znxml|zvx"),
                    "a network analyser's state or calibration",
                    "Recall it on the analyser, and save the trace as Touchstone."),
            new Kind(binary("opju?"), "an Origin project", "Export the worksheet as CSV."),
            new Kind(begins("\320\317\021\340"), "an old Excel workbook (.xls), or one with a password", OPEN_IT),
            new Kind(binary("ods|xlsb|numbers"), "an OpenDocument, Numbers or binary Excel workbook", OPEN_IT),
            new Kind(
                    has("urn:schemas-microsoft-com:office:(spreadsheet|excel)")
                            .and(begins("PK").negate()),
                    "a workbook saved as XML or as a web page",
                    OPEN_IT),
            new Kind(
                    begins("\037\213", "7z\274\257", "Rar!", "\3757zXZ").or(binary("zip|tar|bz2|zst")),
                    "an archive",
                    "Unpack it, and name the file inside."),
            new Kind(
                    has("\\A\\s*(<\\?xml[^>]*>\\s*)?(<!--[^>]*>\\s*)?<(!doctype html|html|head)\\b"),
                    "a saved web page",
                    "Download the file itself, with the site's Raw or Download button."),
            new Kind(
                    has("^G[WAH][ \\t,]+[-\\d]")
                            .and(has("^(GE|EX|FR)\\b"))
                            .or(has("^CE\\b").and(named("nec"))),
                    "a NEC input deck",
                    "Run it in NEC with an RP card, and name the output file."),
            new Kind(
                    named("maa").or(binary("ez")),
                    "an MMANA or EZNEC model",
                    "Run it, and export the far-field table."),
            new Kind(
                    named("tor|tci|gxp").or(has("^\\w+ +(coor_sys|frequency|reflector|spherical_cut)\\s*\\(\\s*$")),
                    "a GRASP project",
                    "Run it, and name a .cut, .grd or .sph file that it writes."),
            new Kind(
                    named("stl|step|stp|igs|iges|sat|dxf"),
                    "a drawing or solid model",
                    "Name a file of patterns or reflections."),
            new Kind(
                    named("horn\\.toml"),
                    "a horn's design",
                    "Run hornbench simulate on it with --out, and name the pattern.csv or s11.s1p that it writes."),
            new Kind(
                    has("\\A\\s*(\\[\\s*)?\\{\\s*\"[^\"\\n]{0,80}\"\\s*:"),
                    "a JSON file or a notebook",
                    "Write its numbers as " + TABLE + "."),
            new Kind(has("\\A\\s*<\\?xml"), "an XML file", "Export its numbers as " + TABLE + "."));

    private ForeignFiles() {}

    /** Throws an {@link InputException} that names the kind of a file, if it is one of these. */
    public static void refuse(InputFile file) {
        for (Kind kind : KINDS) {
            if (kind.test.test(file)) {
                throw file.error(
                        "This is " + kind.name + ". It holds no pattern or sweep in a form that is read.", kind.remedy);
            }
        }
    }

    private static Predicate<InputFile> begins(String... signatures) {
        return file -> Arrays.stream(signatures).anyMatch(file::startsWith);
    }

    private static Predicate<InputFile> named(String endings) {
        return file -> file.lowerCaseName().matches("(?s).*\\.(" + endings + ")");
    }

    // People give text files these endings too.
    private static Predicate<InputFile> binary(String endings) {
        return named(endings).and(file -> file.head().indexOf(0) >= 0);
    }

    private static Predicate<InputFile> has(String regex) {
        var compiled = java.util.regex.Pattern.compile(
                regex, java.util.regex.Pattern.CASE_INSENSITIVE | java.util.regex.Pattern.MULTILINE);
        return file -> compiled.matcher(file.head()).find();
    }
}
