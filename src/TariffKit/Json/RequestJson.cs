using System.Text;
using System.Text.Json;

namespace TariffKit.Json;

/// <summary>A contract to and from the request format.</summary>
internal static class RequestJson
{
    /// <summary>Every fault; none when the contract is sound.</summary>
    public static IReadOnlyList<TariffError> Read(JsonElement root, ContractValues values)
    {
        var request = new RequestReader(values);
        try
        {
            request.ReadRoot(ToNode(root));
        }
        catch (TariffException refusal)
        {
            return refusal.Errors;
        }

        return request.Finish();
    }

    public static object? ToNode(JsonElement element)
    {
        try
        {
            return ToNode(element, 0);
        }
        catch (InvalidOperationException)
        {
            // The parser checks the text of a string only when it is asked for.
            throw new TariffException(JsonText.NotUnicode());
        }
    }

    /// <summary>Throws rather than write what could not be read back.</summary>
    public static void Write(Utf8JsonWriter writer, ContractValues values)
    {
        long start = writer.Length();
        WriteSections(writer, values);
        long length = writer.Length() - start;
        if (length > Limits.RequestBytes)
        {
            string compact = JsonWriting.Write(false, again => WriteSections(again, values));
            if ((RequestSize.CheckLength(length) ?? RequestSize.Check(Encoding.UTF8.GetBytes(compact))) is { } error)
            {
                throw new TariffException(error);
            }
        }
    }

    private static void WriteSections(Utf8JsonWriter writer, ContractValues values)
    {
        writer.WriteStartObject();
        foreach (IGrouping<string, FieldPath> section in values.Type.Paths.Given(values).GroupBy(path => path.Section))
        {
            writer.WriteStartObject(section.Key);
            foreach (FieldPath path in section)
            {
                if (path.Kind == PathKind.List)
                {
                    writer.WriteObjects(path.Name, values.MakeRecords(path.Field.Slot).Values, record =>
                        Array.ForEach(record.Layout.Fields, field => writer.WriteValue(field.Id, field.ToObject(record.Slots[field.Slot]))));
                }
                else
                {
                    writer.WriteValue(path.Name, path.Get(values));
                }
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }

    private static object? ToNode(JsonElement element, int depth)
    {
        if (depth > Limits.JsonDepth)
        {
            throw new TariffException(Errors.TooMuch("", Limits.JsonDepth, Texts.Levels));
        }

        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                var members = new RequestObject();
                foreach (JsonProperty member in element.EnumerateObject())
                {
                    members.Add(member.Name, ToNode(member.Value, depth + 1));
                }

                return members;
            case JsonValueKind.Array:
                return element.EnumerateArray().Select(item => ToNode(item, depth + 1)).ToList();
            case JsonValueKind.Number:
                return new RequestNumber(element.GetRawText());
            case JsonValueKind.True or JsonValueKind.False:
                return element.GetBoolean();
            default:
                return element.GetString();
        }
    }
}
