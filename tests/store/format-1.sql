-- The tables of format 1 that a later Chipsheet reads, with two revisions of an invented datasheet.
CREATE SCHEMA store;
CREATE TABLE store.format ("version" INTEGER, "code" VARCHAR, "specs" VARCHAR);
INSERT INTO store.format VALUES
    (1, 'earlier', 'earlier');
CREATE TABLE store.readings ("reading_id" INTEGER, "sha256" VARCHAR, "last_file" VARCHAR, "extractor" VARCHAR,
    "corrections" VARCHAR, "gaps" VARCHAR, "part" VARCHAR, "vendor" VARCHAR, "title" VARCHAR, "revision" VARCHAR,
    "revision_date" VARCHAR, "family" VARCHAR);
INSERT INTO store.readings VALUES
    (1, 'fa2325f8', 'a.md', 'earlier', 'earlier', NULL, 'QX4410', 'Quillon Semiconductor', '300 mA Low-Dropout Linear Regulator', 'A', NULL, 'regulator'),
    (2, 'c1462f71', 'a.md', 'earlier', 'earlier', NULL, 'QX4410', 'Quillon Semiconductor', '300 mA Low-Dropout Linear Regulator', 'B', NULL, 'regulator');
CREATE TABLE store.parts ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "part" VARCHAR,
    "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
INSERT INTO store.parts VALUES
    (1, 0, 'printed', 'QX4410', 'QX4410', NULL, 1, NULL),
    (2, 0, 'printed', 'QX4410', 'QX4410', NULL, 1, NULL);
CREATE TABLE store.specs ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "variants" VARCHAR[],
    "origin" VARCHAR, "section" VARCHAR, "parameter" VARCHAR, "symbol" VARCHAR, "name" VARCHAR, "conditions" VARCHAR,
    "min" DOUBLE, "typ" DOUBLE, "max" DOUBLE, "unit" VARCHAR, "min_expression" VARCHAR, "typ_expression" VARCHAR,
    "max_expression" VARCHAR, "plus_minus" BOOLEAN, "package" VARCHAR, "group_heading" VARCHAR, "footnotes" VARCHAR[],
    "doubt" VARCHAR, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
INSERT INTO store.specs VALUES
    (1, 1, 'printed', NULL, 'table', 'absolute_maximum', 'supply_voltage', NULL, 'Supply voltage VIN', NULL, -0.3, NULL, 7.0, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Supply voltage VIN | -0.3 to 7 | V', NULL, 19, NULL),
    (1, 2, 'printed', NULL, 'table', 'absolute_maximum', 'storage_temperature', NULL, 'Storage temperature', NULL, -65.0, NULL, 150.0, 'degC', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Storage temperature | -65 to 150 | °C', NULL, 20, NULL),
    (1, 3, 'printed', NULL, 'table', 'operating', 'supply_voltage', NULL, 'Supply voltage VIN', NULL, 2.5, NULL, 5.5, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Supply voltage VIN | 2.5 | 5.5 | V', NULL, 26, NULL),
    (1, 4, 'printed', NULL, 'table', 'electrical', 'quiescent_current', 'IQ', 'Quiescent current', 'IOUT = 0 mA', NULL, 4.5e-05, 9e-05, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'IQ | Quiescent current | IOUT = 0 mA |  | 45 | 90 | µA', NULL, 34, NULL),
    (1, 5, 'printed', NULL, 'table', 'electrical', 'shutdown_current', 'ISD', 'Shutdown current', 'VEN = 0 V', NULL, 1e-07, 1e-06, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'ISD | Shutdown current | VEN = 0 V |  | 0.1 | 1 | µA', NULL, 35, NULL),
    (1, 6, 'printed', NULL, 'table', 'electrical', 'dropout_voltage', 'VDO', 'Dropout voltage', 'IOUT = 100 mA', NULL, 0.07, NULL, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'VDO | Dropout voltage | IOUT = 100 mA |  | 70 |  | mV', NULL, 36, NULL),
    (1, 7, 'printed', NULL, 'table', 'electrical', 'dropout_voltage', 'VDO', 'Dropout voltage', 'IOUT = 300 mA', NULL, 0.21, NULL, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'VDO | Dropout voltage | IOUT = 300 mA |  | 210 |  | mV', NULL, 37, NULL),
    (1, 13, 'printed', NULL, 'prose', 'electrical', 'output_current', NULL, 'Output current', NULL, NULL, NULL, 0.3, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'QX4410 300 mA Low-Dropout Linear Regulator', NULL, 1, NULL),
    (2, 1, 'printed', NULL, 'table', 'absolute_maximum', 'supply_voltage', NULL, 'Supply voltage VIN', NULL, -0.3, NULL, 7.0, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Supply voltage VIN | -0.3 to 7 | V', NULL, 19, NULL),
    (2, 2, 'printed', NULL, 'table', 'absolute_maximum', 'storage_temperature', NULL, 'Storage temperature', NULL, -65.0, NULL, 150.0, 'degC', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Storage temperature | -65 to 150 | °C', NULL, 20, NULL),
    (2, 3, 'printed', NULL, 'table', 'operating', 'supply_voltage', NULL, 'Supply voltage VIN', NULL, 2.5, NULL, 5.5, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'Supply voltage VIN | 2.5 | 5.5 | V', NULL, 26, NULL),
    (2, 4, 'printed', NULL, 'table', 'electrical', 'quiescent_current', 'IQ', 'Quiescent current', 'IOUT = 0 mA', NULL, 4e-05, 9e-05, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'IQ | Quiescent current | IOUT = 0 mA |  | 40 | 90 | µA', NULL, 34, NULL),
    (2, 5, 'printed', NULL, 'table', 'electrical', 'shutdown_current', 'ISD', 'Shutdown current', 'VEN = 0 V', NULL, 1e-07, 1e-06, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'ISD | Shutdown current | VEN = 0 V |  | 0.1 | 1 | µA', NULL, 35, NULL),
    (2, 6, 'printed', NULL, 'table', 'electrical', 'dropout_voltage', 'VDO', 'Dropout voltage', 'IOUT = 100 mA', NULL, 0.07, NULL, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'VDO | Dropout voltage | IOUT = 100 mA |  | 70 |  | mV', NULL, 36, NULL),
    (2, 7, 'printed', NULL, 'table', 'electrical', 'dropout_voltage', 'VDO', 'Dropout voltage', 'IOUT = 300 mA', NULL, 0.21, NULL, 'V', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'VDO | Dropout voltage | IOUT = 300 mA |  | 210 |  | mV', NULL, 37, NULL),
    (2, 13, 'printed', NULL, 'prose', 'electrical', 'output_current', NULL, 'Output current', NULL, NULL, NULL, 0.3, 'A', NULL, NULL, NULL, False, NULL, NULL, [], NULL, 'QX4410 300 mA Low-Dropout Linear Regulator', NULL, 1, NULL);
CREATE TABLE store.footnotes ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "mark" VARCHAR,
    "text" VARCHAR, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.pins ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "variants" VARCHAR[],
    "package" VARCHAR, "number" VARCHAR, "name" VARCHAR, "active_low" BOOLEAN, "type" VARCHAR, "description" VARCHAR,
    "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
INSERT INTO store.pins VALUES
    (1, 8, 'printed', NULL, NULL, '1', 'VIN', False, NULL, 'Supply input', '1 | VIN | Supply input', NULL, 9, NULL),
    (1, 9, 'printed', NULL, NULL, '2', 'GND', False, NULL, 'Ground', '2 | GND | Ground', NULL, 10, NULL),
    (1, 10, 'printed', NULL, NULL, '3', 'EN', False, NULL, 'Enable input, active high', '3 | EN | Enable input, active high', NULL, 11, NULL),
    (1, 11, 'printed', NULL, NULL, '4', 'NC', False, NULL, 'Not connected', '4 | NC | Not connected', NULL, 12, NULL),
    (1, 12, 'printed', NULL, NULL, '5', 'VOUT', False, NULL, 'Regulated output', '5 | VOUT | Regulated output', NULL, 13, NULL),
    (2, 8, 'printed', NULL, NULL, '1', 'VIN', False, NULL, 'Supply input', '1 | VIN | Supply input', NULL, 9, NULL),
    (2, 9, 'printed', NULL, NULL, '2', 'GND', False, NULL, 'Ground', '2 | GND | Ground', NULL, 10, NULL),
    (2, 10, 'printed', NULL, NULL, '3', 'EN', False, NULL, 'Enable input, active high', '3 | EN | Enable input, active high', NULL, 11, NULL),
    (2, 11, 'printed', NULL, NULL, '4', 'NC', False, NULL, 'Not connected', '4 | NC | Not connected', NULL, 12, NULL),
    (2, 12, 'printed', NULL, NULL, '5', 'VOUT', False, NULL, 'Regulated output', '5 | VOUT | Regulated output', NULL, 13, NULL);
CREATE TABLE store.packages ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "package" VARCHAR,
    "style" VARCHAR, "pin_count" BIGINT, "length_mm" DOUBLE, "width_mm" DOUBLE, "height_mm" DOUBLE,
    "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.dimensions ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "package" VARCHAR,
    "symbol" VARCHAR, "min_mm" DOUBLE, "nom_mm" DOUBLE, "max_mm" DOUBLE, "min_inch" DOUBLE, "nom_inch" DOUBLE,
    "max_inch" DOUBLE, "doubt" VARCHAR, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.ordering ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "order_number" VARCHAR,
    "package" VARCHAR, "marking" VARCHAR, "temperature_range" VARCHAR, "packing" VARCHAR, "source_text" VARCHAR,
    "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.registers ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "name" VARCHAR,
    "address" BIGINT, "last_address" BIGINT, "bank" VARCHAR, "addressing" VARCHAR, "bits" BIGINT, "access" VARCHAR,
    "reset" BIGINT, "description" VARCHAR, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.register_fields ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "register" VARCHAR,
    "address" BIGINT, "bank" VARCHAR, "name" VARCHAR, "high_bit" BIGINT, "low_bit" BIGINT, "access" VARCHAR,
    "reset" BIGINT, "description" VARCHAR, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.settings ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "variants" VARCHAR[],
    "table_number" BIGINT, "pins" VARCHAR[], "registers" VARCHAR[], "code" BIGINT, "pulses" BIGINT, "resistance" DOUBLE,
    "pin_state" VARCHAR, "condition" VARCHAR, "channels" VARCHAR[], "current" DOUBLE, "fraction" DOUBLE,
    "shutdown" BOOLEAN, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.statements ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "variants" VARCHAR[],
    "topic" VARCHAR, "pins" VARCHAR[], "channels" VARCHAR[], "subject" VARCHAR, "count" BIGINT, "value" DOUBLE,
    "range_end" DOUBLE, "bound" VARCHAR, "unit" VARCHAR, "word" VARCHAR, "source_text" VARCHAR, "page" INTEGER,
    "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.source_tables ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "heading" VARCHAR,
    "kind" VARCHAR, "row_count" BIGINT, "rows_understood" BIGINT, "source_text" VARCHAR, "page" INTEGER, "line" INTEGER,
    "box" DOUBLE[]);
INSERT INTO store.source_tables VALUES
    (1, 14, 'printed', 'Pin Description', 'pins', 6, 6, '', NULL, 7, NULL),
    (1, 15, 'printed', 'Absolute Maximum Ratings', 'specs', 3, 3, '', NULL, 17, NULL),
    (1, 16, 'printed', 'Recommended Operating Conditions', 'specs', 2, 2, '', NULL, 24, NULL),
    (1, 17, 'printed', 'Electrical Characteristics', 'specs', 5, 5, '', NULL, 32, NULL),
    (2, 14, 'printed', 'Pin Description', 'pins', 6, 6, '', NULL, 7, NULL),
    (2, 15, 'printed', 'Absolute Maximum Ratings', 'specs', 3, 3, '', NULL, 17, NULL),
    (2, 16, 'printed', 'Recommended Operating Conditions', 'specs', 2, 2, '', NULL, 24, NULL),
    (2, 17, 'printed', 'Electrical Characteristics', 'specs', 5, 5, '', NULL, 32, NULL);
CREATE TABLE store.findings ("reading_id" INTEGER, "position" INTEGER, "standing" VARCHAR, "rule" VARCHAR,
    "severity" VARCHAR, "message" VARCHAR, "other_page" BIGINT, "other_line" BIGINT, "source_text" VARCHAR,
    "page" INTEGER, "line" INTEGER, "box" DOUBLE[]);
CREATE TABLE store.conditions ("reading_id" INTEGER, "position" INTEGER, "item" INTEGER, "quantity" VARCHAR,
    "low" DOUBLE, "high" DOUBLE, "unit" VARCHAR, "scope" VARCHAR);
INSERT INTO store.conditions VALUES
    (1, 4, 0, 'IOUT', 0.0, 0.0, 'A', 'row'),
    (1, 4, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (1, 4, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (1, 5, 0, 'VEN', 0.0, 0.0, 'V', 'row'),
    (1, 5, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (1, 5, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (1, 6, 0, 'IOUT', 0.1, 0.1, 'A', 'row'),
    (1, 6, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (1, 6, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (1, 7, 0, 'IOUT', 0.3, 0.3, 'A', 'row'),
    (1, 7, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (1, 7, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (2, 4, 0, 'IOUT', 0.0, 0.0, 'A', 'row'),
    (2, 4, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (2, 4, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (2, 5, 0, 'VEN', 0.0, 0.0, 'V', 'row'),
    (2, 5, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (2, 5, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (2, 6, 0, 'IOUT', 0.1, 0.1, 'A', 'row'),
    (2, 6, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (2, 6, 2, 'TA', 25.0, 25.0, 'degC', 'table'),
    (2, 7, 0, 'IOUT', 0.3, 0.3, 'A', 'row'),
    (2, 7, 1, 'VIN', 3.6, 3.6, 'V', 'table'),
    (2, 7, 2, 'TA', 25.0, 25.0, 'degC', 'table');
CREATE TABLE store.suite_failures ("reading_id" INTEGER, "position" INTEGER, "suite" VARCHAR);
CREATE TABLE store.files ("file" VARCHAR, "file_id" BIGINT, "sha256" VARCHAR, "reading_id" INTEGER, "rejection" VARCHAR,
    "settings" VARCHAR);
INSERT INTO store.files VALUES
    ('a.md', 638842389, 'c1462f71', 2, NULL, 'earlier');
CREATE TABLE store.successions ("sequence" INTEGER, "old_reading" INTEGER, "new_reading" INTEGER, "old_file" VARCHAR,
    "new_file" VARCHAR, "seen_at" TIMESTAMP);
INSERT INTO store.successions VALUES
    (1, 1, 2, 'a.md', 'a.md', '2026-12-20 02:52:11');
CREATE TABLE store.models ("part" VARCHAR, "file" VARCHAR, "module" VARCHAR, "behaviour" VARCHAR, "source" VARCHAR);
