import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.flowproof.instances.Generator;
import org.flowproof.instances.InstanceJson;
import org.flowproof.instances.InstanceReader;
import org.flowproof.instances.InstanceWriter;
import org.flowproof.instances.SafeCsv;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** Prints the best of five times, and the bytes allocated, for reading each format at two sizes. See docs/formats.md. */
public final class ReadSpeed {
    private static final int MACHINES = 60;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    public static void main(String... args) throws IOException {
        // The larger size goes first, so that the smaller one is not timed on cold code.
        for (int jobs : new int[] {8000, 800}) {
            Instance instance = new Generator(jobs, MACHINES, 0.5, 0.5).generate(1);
            files(instance).forEach((format, content) -> measure(instance, format, content));
        }
    }

    private static void measure(Instance instance, String format, byte[] content) {
        long nanos = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            Instance read = new InstanceReader().read(format, content).single();
            nanos = Math.min(nanos, System.nanoTime() - start);
            bytes = Math.min(bytes, THREADS.getCurrentThreadAllocatedBytes() - allocated);
            if (!read.jobs().equals(instance.jobs())) {
                throw new AssertionError(format + " was misread");
            }
        }
        System.out.printf(
                "%dx%d %-9s %5d ms %5d MB allocated%n",
                instance.jobCount(), MACHINES, format, nanos / 1_000_000, bytes >> 20);
    }

    private static Map<String, byte[]> files(Instance instance) throws IOException {
        StringBuilder operations = new StringBuilder(SafeCsv.row("job", "machine", "time", "due", "weight"));
        for (Job job : instance.jobs()) {
            for (int machine = 0; machine < MACHINES; machine++) {
                operations.append(SafeCsv.row(job.name(), machine + 1, job.time(machine), job.due(), job.weight()));
            }
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("reldue", InstanceWriter.reldue(instance).getBytes(StandardCharsets.UTF_8));
        files.put("json", InstanceJson.write(instance).getBytes(StandardCharsets.UTF_8));
        files.put("csv", InstanceWriter.csv(instance).getBytes(StandardCharsets.UTF_8));
        files.put("long csv", operations.toString().getBytes(StandardCharsets.UTF_8));
        files.put("xlsx", workbook(InstanceWriter.csv(instance)));
        return files;
    }

    private static byte[] workbook(String csv) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            Sheet sheet = book.createSheet();
            for (String line : csv.lines().toList()) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                String[] cells = line.split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (row.getRowNum() == 0) {
                        row.createCell(column).setCellValue(cells[column]);
                    } else {
                        row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                    }
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }
}
