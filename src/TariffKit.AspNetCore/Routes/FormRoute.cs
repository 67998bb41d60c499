namespace TariffKit.AspNetCore.Routes;

/// <summary>Tells the page how each field stands. The page sets aside what was typed in a field that does not apply.</summary>
internal static class FormRoute
{
    // Each round settles one more link of a chain of conditions.
    private const int MostRounds = 20;

    public static IResult Answer(Tariff tariff, string json)
    {
        TariffContract typed = tariff.ParseDraft(json, out IReadOnlyList<TariffError> errors);
        if (errors.Any(error => error.Code == TariffErrorCodes.MalformedJson))
        {
            return PageCall.Refuse(errors);
        }

        // A value that is set aside must not decide whether other fields apply.
        HashSet<string> aside = [];
        for (int round = 0; round < MostRounds; round++)
        {
            TariffContract contract = typed.Clone();
            foreach (string path in aside)
            {
                contract.Set(path, null);
            }

            IReadOnlyList<TariffFieldState> states = contract.GetFieldStates();
            HashSet<string> next = [.. states.Where(state => IsMisplaced(state, typed)).Select(state => state.Field.Path)];
            if (next.SetEquals(aside))
            {
                return PageCall.Json(states.Select(state => Describe(state, state.Applies)));
            }

            aside = next;
        }

        // Fields that rule each other out never settle. They stay in sight, and pricing says what is wrong.
        return PageCall.Json(typed.GetFieldStates().Select(state => Describe(state, IsMisplaced(state, typed) ? null : state.Applies)));
    }

    private static bool IsMisplaced(TariffFieldState state, TariffContract typed) =>
        state.Applies == false && typed.Get(state.Field.Path) is { } given && !(state.Field.Type == TariffFieldType.List && given is 0);

    private static object Describe(TariffFieldState state, bool? applies) =>
        new { state.Field.Path, applies, state.IsRequired, state.Allowed, state.AllowedText };
}
