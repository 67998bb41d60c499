using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Cells;

/// <summary>The rule for a field that the old edition has and the new one lacks.</summary>
internal static class DroppedField
{
    /// <summary>
    /// Whether a value uses the field. Books fill an unused factor's column with 1 or "no", and an unused risk's with 0.
    /// </summary>
    public static bool IsUsed(BookField field, string text)
    {
        if (field.Role == FieldRole.Sum)
        {
            return !NumberCells.IsNone(text);
        }

        if (field.Field.Type == TariffFieldType.Boolean)
        {
            return !field.HasNeutral || new Vocabulary(field).Find(text) is not false;
        }

        bool isOne = WrittenNumber.TryRead(text, out WrittenNumber number) && number.Value == (number.IsPercent ? 100 : 1);
        return !(isOne && (field.HasNeutral || field is { Role: FieldRole.Factor, Field.Type: TariffFieldType.Choice }));
    }
}
