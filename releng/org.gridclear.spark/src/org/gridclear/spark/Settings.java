package org.gridclear.spark;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.gridclear.api.cluster.ClusterException;

/** Spark's configuration: the user's, with what Gridclear needs. */
final class Settings {
    /** How long to wait while there is no executor. */
    static final String PATIENCE = "spark.gridclear.patience";

    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private Settings() {}

    static boolean isSubmitted() {
        return System.getProperty("SPARK_SUBMIT") != null;
    }

    static SparkConf of(MasterUrl master) {
        SparkConf conf = new SparkConf().setMaster(master.text());
        if (!isSubmitted()) {
            addDefaults(conf);
            conf.setIfMissing("spark.app.name", "Gridclear");
            conf.setIfMissing("spark.ui.enabled", "false");
            if (!master.isLocal()) {
                append(conf, "spark.jars", ownJar());
            }
        }
        if (master.isOnThisMachine()) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        append(conf, "spark.plugins", DeskPlugin.class.getName());
        conf.set(EXECUTOR_OPTIONS, ("-Xss8m " + conf.get(EXECUTOR_OPTIONS, "")).strip());
        // A second attempt at a unit ends the first.
        conf.set("spark.speculation", "false");
        conf.setIfMissing("spark.driver.maxResultSize", "0");
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        conf.setIfMissing(PATIENCE, "120s");
        return conf;
    }

    private static void append(SparkConf conf, String key, String value) {
        conf.set(key, conf.get(key, "").isEmpty() ? value : conf.get(key) + "," + value);
    }

    /** Those that spark-submit would have read. */
    private static void addDefaults(SparkConf conf) {
        String home = System.getenv("SPARK_HOME");
        String folder = System.getenv().getOrDefault("SPARK_CONF_DIR", home == null ? "" : home + "/conf");
        Path file = Path.of(folder, "spark-defaults.conf");
        if (folder.isEmpty() || !Files.exists(file)) {
            return;
        }
        Properties defaults = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            defaults.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new ClusterException("cannot read " + file + ": " + e.getMessage(), e);
        }
        defaults.forEach((key, value) ->
                conf.setIfMissing(String.valueOf(key), String.valueOf(value).strip()));
    }

    private static String ownJar() {
        try {
            return Settings.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
