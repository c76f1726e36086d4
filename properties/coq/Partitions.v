(** Facts about 3-path partitions: counting their paths, replacing some paths with others on the
    same vertices, and the four places that a vertex can have (a singleton, on a 2-path, an end of
    a 3-path, or a midpoint).

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q has the
    path p in either direction. [count k Q] is the number of k-paths. [total f l] is the sum of f
    over the list l. *)
From Tripath Require Export Basics.

(** Every member of Q is a path of G with 1, 2 or 3 vertices. *)
Definition short_paths G (Q : list path) := ∀ p, p ∈ Q → short_path G p.

Lemma short_paths_has G Q p : short_paths G Q → has Q p → short_path G p.
Proof. intros H [Hp|Hp]; [auto|]. rewrite <- (rev_involutive p). auto using short_path_rev. Qed.

Lemma short_paths_app G Q R : short_paths G (Q ++ R) ↔ short_paths G Q ∧ short_paths G R.
Proof. unfold short_paths. rewrite <- !Forall_forall. apply Forall_app. Qed.

Lemma short_paths_cons G p Q : short_paths G (p :: Q) ↔ short_path G p ∧ short_paths G Q.
Proof. unfold short_paths. rewrite <- !Forall_forall. apply Forall_cons_iff. Qed.

#[export] Instance short_paths_same G : Proper (same ==> iff) (short_paths G).
Proof.
  intros Q R H. split; intros Hshort p Hp; apply (short_paths_has _ _ _ Hshort).
  - rewrite H. auto.
  - rewrite <- H. auto.
Qed.

#[export] Instance is_partition_same G : Proper (same ==> iff) (is_partition G).
Proof.
  intros Q R H. unfold is_partition. fold (short_paths G Q) (short_paths G R). now rewrite H.
Qed.

(** The numbers of paths and of vertices follow from the numbers of 1-paths, 2-paths and 3-paths. *)
Lemma short_paths_count G Q : short_paths G Q →
  length Q = count 1 Q + count 2 Q + count 3 Q ∧
  length (concat Q) = count 1 Q + 2 * count 2 Q + 3 * count 3 Q.
Proof.
  induction Q as [|p Q IH]; [easy|]. intros [Hp HQ%IH]%short_paths_cons.
  cbn [concat]. shapes p as a b c; tally; lia.
Qed.

Lemma singletons_partition G : is_partition G (singletons (vertices G)).
Proof. split; [now intros p (v & <- & ?)%in_singletons|now rewrite concat_singletons]. Qed.

Section Partition.
  Context {G : graph} {Q : list path} (HQ : is_partition G Q).

  Lemma partition_short p : has Q p → short_path G p.
  Proof. apply short_paths_has. exact (proj1 HQ). Qed.

  Lemma partition_disjoint : NoDup (concat Q).
  Proof. rewrite (proj2 HQ). apply vertices_distinct. Qed.

  Lemma partition_covers v : v ∈ vertices G ↔ ∃ p, p ∈ Q ∧ v ∈ p.
  Proof. rewrite <- (proj2 HQ). apply in_concat. Qed.

  Lemma partition_vertex p v : has Q p → v ∈ p → v ∈ vertices G.
  Proof. rewrite <- (proj2 HQ). apply has_vertex. Qed.

  Lemma partition_size : length Q = count 1 Q + count 2 Q + count 3 Q.
  Proof. apply (short_paths_count G). exact (proj1 HQ). Qed.

  Lemma partition_order : length (vertices G) = count 1 Q + 2 * count 2 Q + 3 * count 3 Q.
  Proof. rewrite <- (proj2 HQ). apply (short_paths_count G). exact (proj1 HQ). Qed.

  (** A sum over the vertices can be taken path by path. *)
  Lemma partition_total f : total f (vertices G) = total (total f) Q.
  Proof. rewrite <- total_concat. symmetry. apply total_perm, HQ. Qed.

  (** The vertices of some paths may be cut into new paths. *)
  Lemma recut old new rest :
    Q ≅ old ++ rest → short_paths G new → (∀ f, total f (concat new) = total f (concat old)) →
    is_partition G (new ++ rest).
  Proof.
    intros H Hnew Hsame%perm_by_totals. rewrite H in HQ.
    destruct HQ as [[_ Hrest]%short_paths_app Hcover]. split.
    - now apply short_paths_app.
    - now rewrite <- Hcover, !concat_app, Hsame.
  Qed.

  (** Every vertex has one of the four places. *)
  Lemma some_place v : v ∈ vertices G →
    singleton Q v ∨ on_two_path Q v ∨ end_of_three_path Q v ∨ midpoint Q v.
  Proof.
    intros (p & Hp%has_in & Hv)%partition_covers. pose proof (partition_short p Hp).
    unfold singleton, on_two_path, end_of_three_path, midpoint.
    shapes p as a b c; simpl in Hv; decompose [or] Hv; subst; try contradiction; eauto 7.
  Qed.
End Partition.

(** * A vertex has one place only *)

Inductive place := Alone | OnTwoPath | AtEnd | InMiddle.

(** [placed Q v place] says that v has this place in the partition Q. *)
Definition placed Q v place :=
  match place with
  | Alone => singleton Q v
  | OnTwoPath => on_two_path Q v
  | AtEnd => end_of_three_path Q v
  | InMiddle => midpoint Q v
  end.

(** The place that v has on the path p. *)
Definition place_on (p : path) v :=
  match p with
  | [_] => Alone
  | [_; _] => OnTwoPath
  | [_; w; _] => if w =? v then InMiddle else AtEnd
  | _ => Alone
  end.

Lemma placed_on G Q v a : is_partition G Q → placed Q v a → ∃ p, has Q p ∧ v ∈ p ∧ place_on p v = a.
Proof.
  intros HQ. destruct a; [intros H|intros (y & H)|intros (w & y & H)|intros (x & y & H)].
  all: eexists; split; [exact H|]; split; simpl; auto.
  - apply (partition_short HQ) in H as [[? _] _]. destruct (Nat.eqb_spec w v); congruence.
  - now rewrite Nat.eqb_refl.
Qed.

Lemma one_place {G Q} (HQ : is_partition G Q) v a b : placed Q v a → placed Q v b → a = b.
Proof.
  intros (p & Hp & Hvp & <-)%(placed_on G) (q & Hq & Hvq & <-)%(placed_on G); [|easy..].
  destruct (own_path_turned Q p q v (partition_disjoint HQ)) as [->| ->]; auto.
  apply (partition_short HQ) in Hq. now shapes q as x y z.
Qed.

(** Closes a goal whose hypotheses give v two places in the partition. *)
Ltac two_places HQ v :=
  exfalso;
  let clash a b :=
    (assert (a = b) by (apply (one_place HQ v); simpl; solve [assumption | red; eauto 4]);
     discriminate) in
  first [ clash Alone OnTwoPath | clash Alone AtEnd | clash Alone InMiddle
        | clash OnTwoPath AtEnd | clash OnTwoPath InMiddle | clash AtEnd InMiddle ].

(** A vertex lies on at most one 2-path. *)
Lemma one_partner Q x y z : NoDup (concat Q) → has Q [x; y] → has Q [x; z] → y = z.
Proof.
  intros HQ Hy Hz.
  destruct (own_path_turned Q _ _ x HQ Hy Hz) as [E|E]; simpl in *; auto; congruence.
Qed.

Lemma singleton_iff Q v : singleton Q v ↔ v ∈ concat (of_order 1 Q).
Proof.
  split.
  - intros H. apply (has_vertex _ [v]); [now apply has_of_order|now left].
  - intros (p & [Hp Hlength]%in_of_order & Hv)%in_concat. shapes p as a b c.
    destruct Hv as [->|[]]. now left.
Qed.

Lemma on_two_path_iff Q v : on_two_path Q v ↔ v ∈ concat (of_order 2 Q).
Proof.
  split.
  - intros [y H]. apply (has_vertex _ [v; y]); [now apply has_of_order|now left].
  - intros (p & [Hp%has_in Hlength]%in_of_order & Hv)%in_concat. shapes p as a b c.
    destruct Hv as [->|[->|[]]]; red; eauto.
Qed.

Lemma filter_disjoint test (Q : list path) : NoDup (concat Q) → NoDup (concat (filter test Q)).
Proof.
  intros H. apply (NoDup_fewer _ _ H). intros f. rewrite !total_concat.
  rewrite total_filter. apply total_le. intros p _. destruct (test p); lia.
Qed.

(** * Repeated steps *)

(** A property that each step keeps still holds after any number of steps. *)
Lemma repeats_invariant step (holds : list path → Prop) Q R :
  repeats step Q R → holds Q → (∀ Q R, holds Q → step Q R → holds R) → holds R.
Proof. induction 1; eauto. Qed.

Lemma repeats_then step Q R S : repeats step Q R → step R S → repeats step Q S.
Proof. induction 1; eauto using repeats. Qed.
