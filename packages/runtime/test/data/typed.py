# Writes the typed-* files with pyarrow, and the log-* files with Python's SQLite. Run it in this folder.
import datetime as t, decimal as d, shutil, sqlite3, os
import pyarrow as pa, pyarrow.parquet as pq

table = pa.concat_tables([pa.table({
    "id": [2**63 - 1, -2**63, None],
    "unsigned": pa.array([2**64 - 1, 1, None], pa.uint64()),
    "amount": pa.array([d.Decimal("12.50"), d.Decimal("-0.05"), None], pa.decimal128(30, 2)),
    "day": [t.date(1969, 12, 31), t.date(2024, 2, 29), None],
    "moment": pa.array([-1, 1700000000123456789, None], pa.timestamp("ns")),
    "clock": [t.time(1, 2, 3, 4), t.time(0), None],
    "flag": [True, False, None],
    "single": pa.array([1.1, float("inf"), None], pa.float32()),
    "double": [0.1 + 0.2, 1e-12, None],
    "code": pa.array(["007", "Zürich", None]).dictionary_encode(),
    "list": [[{"n": 2**60, "on": t.date(2020, 1, 1)}, None], [], None],
    "map": pa.array([[("k", 1.5)], [], None], pa.map_(pa.string(), pa.float64())),
})] * 20).combine_chunks()
lean = dict(write_statistics=False, store_schema=False)
pq.write_table(table, "typed-snappy.parquet", row_group_size=40, **lean)
pq.write_table(table, "typed-zstd.parquet", compression="zstd", data_page_version="2.0", use_dictionary=False, **lean)
codecs = {name: ["gzip", "brotli", "lz4"][at % 3] for at, name in enumerate(table.column_names)}
pq.write_table(table, "typed-mixed.parquet", compression=codecs, use_dictionary=False, column_encoding={"id": "DELTA_BINARY_PACKED", "code": "DELTA_BYTE_ARRAY", "double": "BYTE_STREAM_SPLIT"}, **lean)
for codec, new in [("lz4", pa.ipc.new_file), ("zstd", pa.ipc.new_stream)]:
    with new(f"typed-{codec}.arrow", table.schema, options=pa.ipc.IpcWriteOptions(compression=codec)) as out:
        out.write_table(table)

live = sqlite3.connect("live.db")
live.executescript("PRAGMA page_size = 512; PRAGMA journal_mode = WAL; CREATE TABLE t (n); INSERT INTO t VALUES (7);")
shutil.copy("live.db", "log.db")
shutil.copy("live.db-wal", "log.db-wal")
live.close()
os.remove("live.db")
