package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
    private static final String JOB = """
            format = 1
            [steps.horns]
            command = "simulate"
            each = ["in/*.horn.toml"]
            [steps.scaled]
            command = "scale"
            each = ["in/a.horn.toml"]
            arguments = ["--freq", "9GHz", "-o", "{out}/{name}.horn.toml"]
            [steps.again]
            command = "simulate"
            after = "scaled"
            arguments = ["{after}/{name}.horn.toml", "--check"]
            """;

    @TempDir
    Path folder;

    @Test
    void aBadItemStopsNoOtherARerunSkipsAndShardsGiveTheSame() throws Exception {
        Path inputs = Files.createDirectories(folder.resolve("jobs/in"));
        String horn = Files.readString(Path.of(Product.example("conical-smooth.horn.toml")))
                .replace("vswr = 1.2", "vswr = 1.01");
        Files.writeString(inputs.resolve("a.horn.toml"), horn);
        Files.writeString(inputs.resolve("b b.horn.toml"), horn.replace("120 mm", "120"));
        Files.writeString(inputs.resolve("c.horn.toml"), horn.replace("120 mm", "100 mm"));
        Files.writeString(folder.resolve("jobs/a.job.toml"), JOB);
        var product = new Product(folder);
        Product.Result whole = product.run("run", "jobs/a.job.toml", "--json");
        assertEquals(2, whole.status());
        assertTrue(whole.err().matches("(?s).*horns/b_b: jobs/in/b b.horn.toml:\\d+: .*no unit.*"), whole.err());
        assertEquals(
                List.of(0, 2, 0, 0, 1),
                JsonParser.parseString(whole.out()).getAsJsonObject().getAsJsonArray("results").asList().stream()
                        .map(item -> item.getAsJsonObject().get("status").getAsInt())
                        .toList());
        Product.Running other = product.start("run", "jobs/a.job.toml", "--shard", "2/2", "--out", "second");
        product.run("run", "jobs/a.job.toml", "--shard", "1/2", "--out", "merged");
        other.finish();
        assertEquals(
                3, product.run("merge", "jobs/a.job.toml", "--out", "merged").status());
        assertEquals(
                whole.out(),
                product.run("merge", "jobs/a.job.toml", "second", "--out", "merged", "--json")
                        .out());
        assertEquals(
                Files.readString(folder.resolve("a-results/results.json")),
                Files.readString(folder.resolve("merged/results.json")));
        Files.writeString(inputs.resolve("b b.horn.toml"), horn);
        Files.writeString(inputs.resolve("c.horn.toml"), horn);
        Product.Result again = product.run("run", "jobs/a.job.toml");
        assertEquals(1, again.status());
        assertEquals(
                List.of(
                        "Item 2 of 5: horns/b_b",
                        "Item 3 of 5: horns/c",
                        "3 items were done already, and are skipped."),
                again.err().lines().toList());
    }

    @Test
    void theSlurmScriptSubmitsAnArrayAndThenItsMerge() throws Exception {
        Files.writeString(
                folder.resolve("it's.job.toml"),
                "format = 1\n[steps.film]\ncommand = \"radome\"\narguments = [\"--freq\", \"4GHz\","
                        + " \"--water\", \"1um\"]\n");
        assertEquals(
                0,
                new Product(folder)
                        .run("run", "it's.job.toml", "--slurm", "1", "--out", "a $b")
                        .status());
        Path sbatch = Files.writeString(
                folder.resolve("sbatch"),
                "#!/bin/bash\necho \"$3 $2\" >>calls\nSLURM_ARRAY_TASK_ID=1 bash \"${@: -2}\""
                        + " >/dev/null\necho '7;cluster'\n");
        assertTrue(sbatch.toFile().setExecutable(true));
        var submit = new ProcessBuilder("bash", "a $b/slurm.sh").directory(folder.toFile());
        submit.environment().merge("PATH", folder.toString(), (old, own) -> own + ":" + old);
        assertEquals(0, submit.start().waitFor());
        assertTrue(Files.readString(folder.resolve("calls")).matches("--array=1-1 .*\n.* --dependency=afterany:7\n"));
        assertTrue(Files.readString(folder.resolve("a $b/results.json")).contains("absorption_db"));
    }

    @Test
    void aStoppedOptimisationLeavesItsBest() throws Exception {
        var product = new Product(folder);
        Product.Running run = product.start(
                "optimize",
                Product.example("conical-dual-mode.horn.toml"),
                "--trials",
                "100000",
                "-o",
                "best.horn.toml");
        Path best = folder.resolve("best.horn.toml");
        run.waitUntil(() -> Files.exists(best) && !Files.readString(best).contains("in trial 1."));
        run.process().destroy();
        assertTrue(run.finish().err().contains("The best design so far"));
        assertTrue(product.run("simulate", "best.horn.toml", "--json").number(0, "vswr") > 1);
    }
}
