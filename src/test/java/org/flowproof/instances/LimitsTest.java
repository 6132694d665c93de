package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flowproof.instances.Reads.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LimitsTest {
    @Test
    void readsTheMostJobsAndRefusesOneMore() {
        String rows = "7\n".repeat(InstanceReader.MAX_JOBS);
        assertThat(Reads.read("p\n" + rows, "").single().jobCount()).isEqualTo(InstanceReader.MAX_JOBS);
        assertRefused("p\n" + rows + "7", "", "line 100002 & too many jobs");
    }

    @Test
    void readsTheMostMachinesAndRefusesOneMore() {
        assertThat(Reads.read(wide(InstanceReader.MAX_MACHINES), "").single().machineCount())
                .isEqualTo(InstanceReader.MAX_MACHINES);
        assertRefused(wide(InstanceReader.MAX_MACHINES + 1), "", "too many machines");
    }

    private static String wide(int machines) {
        return IntStream.rangeClosed(1, machines).mapToObj(k -> "M" + k).collect(Collectors.joining(",")) + "\n"
                + "7,".repeat(machines);
    }

    @Test
    void refusesWhatIsTooLargeBeforeBuildingIt() {
        assertRefused("2001 1000\n1 2 3", "", "too many operations: 2,001,000");
        assertRefused("2001 1000\n" + "1 ".repeat(1000), "", "too many operations: the header gives 2001 jobs");
        assertRefused(wide(1000) + ("\n" + "7,".repeat(1000)).repeat(2100), "", "shop.dat: too many operations");
        assertRefused(new byte[InstanceReader.MAX_BYTES + 1], "", "too large & 64 MB");
        assertRefused("job,M1\nA,1\n\"" + "x".repeat(3_000_000), "", "line 3 & too long");
    }

    @Test
    void refusesAWorkbookByTheSizeThatItDeclaresOrHides() throws IOException {
        assertRefused(workbookDeclaring(2_000_000_000), "", "too large & 256 MB");
        assertRefused(workbookDeclaring(10), "", "more than its declared size");
    }

    private static byte[] workbookDeclaring(int size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[1 << 20]);
        }
        ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        byte[] book = new byte[bytes.limit()];
        bytes.putInt(directory + 24, size).get(book);
        return book;
    }
}
