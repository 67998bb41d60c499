namespace TariffKit.Tool.Words;

// What stops a run over a book's headers, or over a cell that has two readings.
internal static partial class Texts
{
    // A header that is missing, or twice there
    public static LocalizedText UsersText => field ??= new("'{0}'", Russian.UsersText);
    public static LocalizedText EitherOr => field ??= new(" or ", Russian.EitherOr);
    public static LocalizedText BothAnd => field ??= new(" and ", Russian.BothAnd);
    public static LocalizedText UnheadedColumn => field ??= new("{0} (no header)", Russian.UnheadedColumn);
    public static LocalizedText NoHeaderRow => field ??= new(
        "{0} has no header: none of its first {1} rows names a field. The fields are {2}; --map HEADER=FIELD gives one to a column.",
        Russian.NoHeaderRow);
    public static LocalizedText TwinColumns => field ??= new("the columns {0} are both {1}", Russian.TwinColumns);
    public static LocalizedText TwinResults => field ??= new("{0}, and only one can be replaced; delete or rename the other.", Russian.TwinResults);
    public static LocalizedText TwinFields => field ??= new("{0}; delete or rename one, or pass --keep with its header.", Russian.TwinFields);
    public static LocalizedText RecordColumnsGap => field ??= new(
        "there are columns for {0}.{1} and none for {0}.{2}; number the records from 0, without gaps.", Russian.RecordColumnsGap);

    // A column or a key, and the problems that may follow it
    public static LocalizedText TheColumnInRow => field ??= new("the column {0} {1}", Russian.TheColumnInRow);
    public static LocalizedText TheColumn => field ??= new("The column '{0}' {1}", Russian.TheColumn);
    public static LocalizedText TheJsonKey => field ??= new("the key '{0}' {1}", Russian.TheJsonKey);
    public static LocalizedText OrKeepIt => field ??= new("or pass --keep \"{0}\" to copy it without pricing it.", Russian.OrKeepIt);
    public static LocalizedText HeaderMayBe => field ??= new(
        "may be {0}. Head it with one of these, or name it with --map, {1}", Russian.HeaderMayBe);
    public static LocalizedText MendHeader => field ??= new("{0} Mend the header, or name its field with --map, {1}", Russian.MendHeader);
    public static LocalizedText HeaderIsFieldAndResult => field ??= new(
        "is both a field and a result. Head it with the field's path, or pass --result-prefix.", Russian.HeaderIsFieldAndResult);
    public static LocalizedText HeaderIsResult => field ??= new(
        "is in the book already. Pass --replace-results to write over it, or --result-prefix new. to add the results beside it.",
        Russian.HeaderIsResult);
    public static LocalizedText HeaderInOtherCurrency => field ??= new(
        "is in another currency than the tariff's, {0}. Convert its sums and mend the header, {1}", Russian.HeaderInOtherCurrency);
    public static LocalizedText KeyIsScaled => field ??= new("is in thousands or millions; in JSON, give each sum in full.", Russian.KeyIsScaled);
    public static LocalizedText HeaderIsUnknown => field ??= new("is not a field. {0}", Russian.HeaderIsUnknown);
    public static LocalizedText HeaderIsLike => field ??= new("is not a field, but looks like {0}.", Russian.HeaderIsLike);
    public static LocalizedText LikeComputedFactor => field ??= new("factors.{0}, which the tariff sets itself", Russian.LikeComputedFactor);
    public static LocalizedText LikeDerivedSum => field ??= new("the sum of {0}, which the tariff sets itself", Russian.LikeDerivedSum);
    public static LocalizedText LikeOneOf => field ??= new("one of {0}", Russian.LikeOneOf);
    public static LocalizedText LikeAbsentSection => field ??= new("{0}, which this tariff lacks", Russian.LikeAbsentSection);
    public static LocalizedText HeaderIsLikeComputed => field ??= new(
        "is not a field, but looks like {0}, which the tariff sets itself from the inputs. Give those their columns,",
        Russian.HeaderIsLikeComputed);
    public static LocalizedText CellsAreLike => field ??= new(
        "is not a field, but its header and its cells look like {0}{1}, which has no column. Pass --map \"{2}={0}\" to price it,",
        Russian.CellsAreLike);
    public static LocalizedText OrOtherFields => field ??= new(" (or {0})", Russian.OrOtherFields);

    // --map
    public static LocalizedText MapIsMalformed => field ??= new(
        "--map: '{0}' is refused; allowed HEADER=FIELD, such as \"ЛО=sumInsured.damage\".", Russian.MapIsMalformed);
    public static LocalizedText MapToUnknown => field ??= new("--map: '{0}' is not a field. {1}", Russian.MapToUnknown);
    public static LocalizedText MapToSeveral => field ??= new("--map: '{0}' may be {1}; give one of these.", Russian.MapToSeveral);
    public static LocalizedText MapAndKeep => field ??= new("--map: '{0}' is also given to --keep; leave one out.", Russian.MapAndKeep);
    public static LocalizedText MapTwice => field ??= new("--map: '{0}' is given twice; a column has one field.", Russian.MapTwice);
    public static LocalizedText OptionLacksColumn => field ??= new("{0}: the book has no column '{1}'.", Russian.OptionLacksColumn);

    // A cell, and its two readings
    public static LocalizedText AtBookCell => field ??= new("{0}, row {1}, column {2}: '{3}' {4}", Russian.AtBookCell);
    public static LocalizedText CellHasTwoReadings => field ??= new(
        "may be {0} or {1}, and {2}. Pass {3} for the first, or {4} for the second.", Russian.CellHasTwoReadings);
    public static LocalizedText NoMarkIsShown => field ??= new("no other cell of the column shows its decimal mark", Russian.NoMarkIsShown);
    public static LocalizedText BothMarksAreShown => field ??= new("the column has both decimal marks", Russian.BothMarksAreShown);
    public static LocalizedText NoOrderIsShown => field ??= new("no other cell of the column shows its order", Russian.NoOrderIsShown);
    public static LocalizedText BothOrdersAreShown => field ??= new("the column has dates in both orders", Russian.BothOrdersAreShown);
    public static LocalizedText CellHasShortYear => field ??= new(
        "has a year of two digits. If the year stands last and is from 1950 to 2049, pass --date-order dmy (day first) or --date-order mdy.",
        Russian.CellHasShortYear);
    public static LocalizedText CellIsYesOrOne => field ??= new(
        "may be yes, or a coefficient of 1 that changes nothing. Pass --map \"{0}={1}\" for the first, or --keep \"{0}\" for the second.",
        Russian.CellIsYesOrOne);
}
