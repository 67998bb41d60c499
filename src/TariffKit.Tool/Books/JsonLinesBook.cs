using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using TariffKit.Tool.Cells;
using TariffKit.Tool.Files;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>A book with a request on each line. A line's top-level keys are sorted as a sheet's headers are.</summary>
internal sealed class JsonLinesBook(TextFile file, Columns columns, BookSettings settings) : Book
{
    private readonly JsonKeys _keys = new(file.Path, columns);
    private readonly GroupKey? _groups = settings.GroupBy is { } name ? new(name) : null;
    private readonly HashSet<string> _newOnly = [];
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly JsonWriterOptions _style = new()
    {
        Encoder = file.Encoding.IsSingleByte ? JavaScriptEncoder.Default : JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The line's members. A section of the request has no column.</summary>
    private readonly List<(JsonProperty Member, Column? Column)> _members = [];
    private TariffError? _fault;
    private bool? _hasReasons;
    private int _number;

    public override int RowNumber => _number;

    public override string Label =>
        _members.Where(member => member.Column?.IsCopied == true).Select(member => JsonKeys.Text(member.Member.Value)).FirstOrDefault("");

    public override string Group => _groups?.Read(_members.Select(member => member.Member)) ?? "";

    public override IReadOnlyCollection<BookField> GivenFields => _keys.Given;

    public override bool HasReasons => _hasReasons ??= FindReasons();

    public override void ForEachContract(OutputFile? output, Action<ResultCell[]> price)
    {
        if (output is not null)
        {
            BookFormats.OfOutput(output.Path, BookFormat.JsonLines);
        }

        if (file.Head.AsSpan().TrimStart() is ['[', ..] or ['{', '\r' or '\n', ..])
        {
            throw new UnusableInputException(Texts.JsonIsOneValue.Fill(file.Path));
        }

        using StreamReader reader = file.OpenReader();
        using StreamWriter? writer = output is null ? null : TextFile.OpenWriter(output.Stream, file.Encoding);
        writer?.NewLine = file.NewLine;
        var results = new ResultCell[settings.Results.Length];
        foreach (string line in TextLines.Read(reader, Sheet.MaxRowLength, () => TooLong(_number + 1)))
        {
            _number++;
            Progress = file.ShareRead(reader);
            if (string.IsNullOrWhiteSpace(line))
            {
                writer?.WriteLine(line);
                continue;
            }

            _fault = Parse(line);
            price(results);
            writer?.WriteLine(WithResults(line, results));
        }

        if (columns.MappedButAbsent.ToArray() is [_, ..] absent)
        {
            throw new UnusableInputException(absent);
        }

        _groups?.Finish(_keys.Own.Concat(_keys.Given.Select(field => field.Path)));
        AddNote(Texts.ColumnsNotPriced, [.. _keys.Own]);
        AddNote(Texts.FieldsOfNewOnly, [.. _newOnly]);
    }

    public override TariffContract? ReadContract(int tariff, out IReadOnlyList<TariffError>? errors)
    {
        if ((_fault ?? FindOtherCurrency()) is { } fault)
        {
            errors = [fault];
            return null;
        }

        string request = Json(writer => WriteRequest(writer, tariff));
        bool isSound =
            columns.Tariffs[tariff].Tariff.TryParseRequest(request, out TariffContract? contract, out IReadOnlyList<TariffError> faults);
        errors = isSound ? null : faults;
        return contract;
    }

    // Raw, so that no digit or escape changes.
    private static void Copy(Utf8JsonWriter writer, string name, JsonElement value)
    {
        writer.WritePropertyName(name);
        writer.WriteRawValue(JsonMarshal.GetRawUtf8Value(value), skipInputValidation: true);
    }

    private UnusableInputException TooLong(int number) =>
        new(Texts.AtFileLine.Fill(file.Path, number, Texts.JsonLineTooLong.Fill(Mention.Characters(Sheet.MaxRowLength))));

    // Any line may have them, so the book is read an extra time when a missing one is met.
    private bool FindReasons()
    {
        using StreamReader reader = file.OpenReader();
        var keys = new ReasonKeys(columns);
        int number = 0;
        return TextLines.Read(reader, Sheet.MaxRowLength, () => TooLong(number + 1)).Any(line =>
        {
            number++;
            return keys.AreIn(line);
        });
    }

    private TariffError? FindOtherCurrency() => _members
        .Where(member => member.Column?.Use == ColumnUse.Currency)
        .Select(member => member.Member.Value.ToString())
        .Where(text => Currencies.NamesAnother(text, columns.Currency))
        .Select(text => CellErrors.OtherCurrency("sumInsured", text, columns.Currency))
        .FirstOrDefault();

    private TariffError? Parse(string line)
    {
        _members.Clear();
        if (RequestText.Parse(line, out JsonElement root) is { } error)
        {
            return error;
        }

        if (root.ValueKind != JsonValueKind.Object)
        {
            return Faults.Expected("", line.Trim(), Texts.AJsonObject);
        }

        try
        {
            // The parser checks a key's or a string's escapes only when it is read.
            root.WriteTo(new Utf8JsonWriter(Stream.Null));
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            return RequestText.NotUnicode();
        }

        _members.AddRange(root.EnumerateObject().Select(member => (member, _keys.ColumnOf(member, root, _number))));
        return null;
    }

    private void WriteRequest(Utf8JsonWriter writer, int tariff)
    {
        foreach ((JsonProperty member, Column? column) in _members)
        {
            if (column is null && member.Value.ValueKind == JsonValueKind.Object && columns.Tariffs.Length > 1)
            {
                writer.WriteStartObject(member.Name);
                foreach (JsonProperty field in member.Value.EnumerateObject())
                {
                    if (!IsLeftOut($"{member.Name}.{field.Name}", field.Value, tariff))
                    {
                        Copy(writer, field.Name, field.Value);
                    }
                }

                writer.WriteEndObject();
            }
            else if ((column is null ? member.Name : (column.Fields[tariff] ?? column.AnyField)?.Path) is { } path
                && !IsLeftOut(path, member.Value, tariff))
            {
                Copy(writer, path, member.Value);
            }
        }
    }

    // The old edition passes over the new one's fields, and the new one over dropped fields that are not used.
    private bool IsLeftOut(string path, JsonElement value, int tariff)
    {
        if (columns.Tariffs.Length == 1 || columns.Tariffs[tariff].Find(path) is not null
            || columns.Tariffs[1 - tariff].Find(path) is not { } other)
        {
            return false;
        }

        if (tariff == 0 && _newOnly.Count < JsonKeys.MaxKeys)
        {
            _newOnly.Add(other.Path);
        }

        return tariff == 0 || value.ValueKind == JsonValueKind.Null || !DroppedField.IsUsed(other, JsonKeys.Text(value));
    }

    private string WithResults(string line, ResultCell[] results) => Json(writer =>
    {
        if (_fault is not null)
        {
            writer.WriteString("text", line);
        }

        foreach ((JsonProperty member, _) in _members.Where(member => member.Column?.Use != ColumnUse.Replaced))
        {
            member.WriteTo(writer);
        }

        foreach ((ResultColumn column, ResultCell result) in settings.Results.Zip(results))
        {
            if (result.Number is decimal number)
            {
                writer.WriteNumber(column.Name, number);
            }
            else
            {
                writer.WriteString(column.Name, result.Text);
            }
        }
    });

    private string Json(Action<Utf8JsonWriter> writeMembers)
    {
        _buffer.ResetWrittenCount();
        using (var writer = new Utf8JsonWriter(_buffer, _style))
        {
            writer.WriteStartObject();
            writeMembers(writer);
            writer.WriteEndObject();
        }

        return Encoding.UTF8.GetString(_buffer.WrittenSpan);
    }

    private void AddNote(LocalizedText note, string[] keys) =>
        Notes.AddRange(keys.Length > 0 ? [note.Fill(Mention.Quoted(keys.Select(Prose.Excerpt)))] : []);
}
