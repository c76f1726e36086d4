(** Section 2.3, Case 2: a vertex that an alternating path reaches can be made a singleton.
    So its neighbours, like those of any singleton, are midpoints or lie on 2-paths.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 3 saves a singleton: it removes it by swapping edges along an alternating path that
    ends at a 2-path. Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q
    has the path p in either direction. [count k Q] is the number of k-paths. [total f l] is the sum
    of f over the list l. Numbered sections, results and figures are those of the paper that
    Statements.v cites. *)
From Tripath Require Export Step3.

(** Swapping along an alternating path from v0 to t turns the old 3-paths into the new ones,
    which hold v0 and not t. *)
Inductive shifts G (v0 : vertex) : list path → list path → vertex → Prop :=
  | not_yet : shifts G v0 [] [] v0
  | one_further old new t u w v : shifts G v0 old new t → adjacent G t w →
      shifts G v0 (old ++ [[u; w; v]]) (new ++ [[t; w; v]]) u.

(** The new paths are paths of G if the old ones are. *)
Lemma shifts_short G v0 old new t :
  shifts G v0 old new t → short_paths G ([v0] :: old) → short_paths G ([t] :: new).
Proof.
  induction 1 as [|old new t u w v _ IH Htw]; [easy|].
  rewrite !short_paths_cons, !short_paths_app, !short_paths_cons in *. simpl in *.
  pose proof (adjacent_vertex G w u). pose proof (adjacent_sym G u w). tauto.
Qed.

(** The swap keeps the set of vertices. *)
Lemma shifts_vertices G v0 old new t f :
  shifts G v0 old new t → total f (concat ([t] :: new)) = total f (concat ([v0] :: old)).
Proof. induction 1; spread; lia. Qed.

(** The swap keeps the number of paths of each length. *)
Lemma shifts_counts G v0 old new t k : shifts G v0 old new t → count k new = count k old.
Proof. induction 1; tally; lia. Qed.

Lemma shifts_three_paths G v0 old new t :
  shifts G v0 old new t → (∀ p, p ∈ old → length p = 3) ∧ (∀ p, p ∈ new → length p = 3).
Proof.
  induction 1 as [|? ? ? ? ? ? _ [] _]; [easy|]. split; intros p [|[<-|[]]]%in_app_or; auto.
Qed.

Lemma has_last Q p q : has (Q ++ [q]) p ↔ has Q p ∨ q = p ∨ q = rev p.
Proof. rewrite has_app, has_cons. pose proof (has_nil p). tauto. Qed.

(** The swap makes no new midpoint. *)
Lemma shifts_midpoints G v0 old new t x : shifts G v0 old new t → midpoint new x → midpoint old x.
Proof.
  induction 1 as [|old new t u w v _ IH _]; [easy|]. intros (a & b & [H|H]%has_last).
  - destruct IH as (c & d & ?); [red; eauto|]. exists c, d. apply has_last. auto.
  - exists u, v. apply has_last. right. left. destruct H as [[=]|[=]]; congruence.
Qed.

(** The path can stop at either end of any 3-path that it passes. *)
Lemma shifts_stop_early G v0 old new t u w v : shifts G v0 old new t → has old [u; w; v] →
  ∃ old' new' later, shifts G v0 old' new' u ∧ old ≅ old' ++ later.
Proof.
  induction 1 as [|old new t a b c Hshifts IH Htb]; [now intros []|].
  intros [(old' & new' & later & ? & ?)%IH|H]%has_last.
  - exists old', new', (later ++ [[a; b; c]]). split; [easy|rearrange].
  - exists (old ++ [[u; w; v]]), (new ++ [[t; w; v]]), []. rewrite app_nil_r.
    destruct H as [[= -> -> ->]|[= -> -> ->]]; (split; [now constructor|]); [easy|].
    now rewrite (reverse [u; w; v]).
Qed.

(** If the swap frees t and t can be saved, then v0 can be saved. *)
Lemma shifts_then_saves G v0 old new t : shifts G v0 old new t →
  ∀ old' new', saves G t old' new' → saves G v0 (old ++ old') (new ++ new').
Proof.
  induction 1 as [|? ? ? ? ? ? _ IH]; intros old' new' Hsaves; [easy|].
  rewrite <- !app_assoc. apply IH. now constructor.
Qed.

Lemma route_app v0 old p :
  route v0 (old ++ [p]) = route v0 old ++ match p with [u; w; _] => [w; u] | _ => firstn 1 p end.
Proof. unfold route. rewrite flat_map_app. simpl. now rewrite app_nil_r. Qed.

(** An alternating path of Q leads from v0 to t through the old 3-paths, and through none twice. *)
Definition leads G Q v0 old t := ∃ new rest, shifts G v0 old new t ∧ Q ≅ ([v0] :: old) ++ rest.

Lemma leads_from_singleton G Q v0 : singleton Q v0 → leads G Q v0 [] v0.
Proof. intros [rest H]%has_split. exists [], rest. split; [constructor|easy]. Qed.

(** A further 3-path is one that has been passed, or it extends the alternating path. *)
Lemma leads_further G Q v0 old t u w v : leads G Q v0 old t → adjacent G t w → has Q [u; w; v] →
  has old [u; w; v] ∨ leads G Q v0 (old ++ [[u; w; v]]) u.
Proof.
  intros (new & rest & Hshifts & HQ) Htw H. rewrite HQ in H.
  apply has_app in H as [[[|]|]%has_cons|[rest' H]%has_split]; [easy|easy|auto|].
  right. exists (new ++ [[t; w; v]]), rest'. split; [now constructor|rearrange].
Qed.

(** Each reached vertex is reached by an alternating path that passes no 3-path twice. *)
Lemma reached_leads G Q t : reached G Q t → ∃ v0 old, leads G Q v0 old t.
Proof.
  induction 1 as [v0 H|t u w v _ (v0 & old & Hleads) Htw H]; [eauto using leads_from_singleton|].
  destruct (leads_further _ _ _ _ _ _ _ _ Hleads Htw H) as [Hold|]; [|eauto].
  destruct Hleads as (new & rest & Hshifts & HQ).
  destruct (shifts_stop_early _ _ _ _ _ _ _ _ Hshifts Hold) as (old' & new' & later & ? & ?).
  exists v0, old', new', (later ++ rest). split; [easy|rearrange].
Qed.

(** After the swap t is a singleton, and no vertex has become a midpoint or joined a 2-path. *)
Lemma reached_can_be_singleton G Q t : most_longer G Q → reached G Q t →
  ∃ R, most_longer G R ∧ singleton R t ∧
       (∀ x, on_two_path R x → on_two_path Q x) ∧ (∀ x, midpoint R x → midpoint Q x).
Proof.
  intros [HQ Hmost] (v0 & old & new & rest & Hshifts & H)%reached_leads.
  exists (([t] :: new) ++ rest). split; [split|split; [|split]].
  - apply (recut HQ _ _ _ H); [|intros f; now apply (shifts_vertices G)].
    apply (shifts_short _ _ _ _ _ Hshifts). rewrite H in HQ.
    now destruct HQ as [[? _]%short_paths_app _].
  - intros M ->%Hmost. unfold longer. rewrite H. tally.
    now rewrite !(shifts_counts _ _ _ _ _ _ Hshifts).
  - left. now left.
  - intros x (y & [[[|]|Hx]%has_cons|Hx]%has_app); [easy|easy|..].
    + now apply (not_has_order 3 _ _ (proj2 (shifts_three_paths _ _ _ _ _ Hshifts))) in Hx.
    + exists y. rewrite H, has_app. auto.
  - intros x (a & b & [[[|]|Hx]%has_cons|Hx]%has_app); [easy|easy|..].
    + destruct (shifts_midpoints _ _ _ _ _ x Hshifts) as (c & d & ?); [red; eauto|].
      exists c, d. rewrite H, has_app, has_cons. auto.
    + exists a, b. rewrite H, has_app. auto.
Qed.

(** Every neighbour of a reached vertex lies on a 2-path or is a midpoint. *)
Lemma neighbour_of_reached G Q t x :
  most_longer G Q → reached G Q t → adjacent G t x → on_two_path Q x ∨ midpoint Q x.
Proof.
  intros HQ Ht Htx.
  destruct (reached_can_be_singleton G Q t HQ Ht) as (R & HR & Hsingleton & ? & ?).
  destruct (neighbour_of_singleton G R t x); auto.
Qed.

(** During Step 3, no neighbour of a reached end of a 3-path is a singleton or an end of a
    3-path. *)
Theorem case_2 : case_2_statement.
Proof.
  intros G Q u x HQ%in_step_3_most_longer _ Hu Hux.
  apply (other_places G); [apply HQ|now apply (neighbour_of_reached G Q u)].
Qed.

(** An alternating path that meets a 2-path is a saving path. *)
Lemma leads_to_two_path G Q v0 old t x : leads G Q v0 old t → adjacent G t x → on_two_path Q x →
  saving_path G Q v0 (route v0 old ++ [x]).
Proof.
  intros (new & rest & Hshifts & HQ) Htx [y H]. rewrite HQ in H.
  apply has_app in H as [[[|]|H]%has_cons|[rest' H]%has_split]; [easy|easy|..].
  - now apply (not_has_order 3 _ _ (proj1 (shifts_three_paths _ _ _ _ _ Hshifts))) in H.
  - exists (old ++ [[x; y]]), (new ++ [[t; x; y]]), ((new ++ [[t; x; y]]) ++ rest'). repeat split.
    + apply (shifts_then_saves _ _ _ _ _ Hshifts). now constructor.
    + exists rest'. split; [rearrange|easy].
    + now rewrite route_app.
Qed.

(** Step 3 can make an iteration exactly when there is a saving path. *)
Lemma step_3_iff_saving_path G Q : (∃ R, step_3 G Q R) ↔ ∃ v0 p, saving_path G Q v0 p.
Proof.
  split.
  - intros (R & v0 & old & new & ? & ?). now exists v0, (route v0 old), old, new, R.
  - intros (v0 & p & old & new & R & ? & ? & _). now exists R, v0, old, new.
Qed.
